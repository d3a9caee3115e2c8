export const reduce = <A, B>(f: (acc: B, a: A) => B, seed: B, items: Iterable<A>): B => {
  let acc = seed
  for (const item of items) acc = f(acc, item)
  return acc
}
