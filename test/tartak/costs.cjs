/** The most instantiations that each of the programs may need, with its tests, on TypeScript 6.0. */
module.exports = {
  route: 7_000,
  numbers: 9_500,
  pipeline: 9_500,
  tokenizer: 2_500,
  deep: 2_800,
  loop10: 1_100,
  loop900: 340_000,
  loop10000: 4_200_000,
}
