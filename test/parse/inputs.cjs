// Inputs for the limits and the benchmark. The same size always gives the same text, and names are drawn at random, so
// that the compiler's caches gain little from repeats.

/** Makes an input from a seeded source of numbers, words and lists. */
const drawn = (make) => (size) => {
  let seed = 20261
  const below = (bound) => {
    seed = (seed * 48271) % 2147483647
    return Math.floor((seed / 2147483647) * bound)
  }
  const between = (least, most, item) => Array.from({ length: least + below(most - least + 1) }, () => item())
  const word = () => `x${between(2, 9, () => String.fromCharCode(97 + below(26))).join('')}`
  const oneOf = (...options) => options[below(options.length)]
  const oneIn = (odds) => below(odds) === 0
  const filling = (piece) => {
    const pieces = []
    for (let length = 0; length < size; length += pieces.at(-1).length + 2) pieces.push(piece())
    return pieces
  }
  return make({ size, below, between, word, oneOf, oneIn, filling })
}

// These five take a rough count of characters.

module.exports.json = drawn(({ below, between, word, oneIn, filling }) => {
  const row = () => ({
    id: below(100000),
    name: `${word()} ${word()}`,
    active: oneIn(2),
    score: below(1000) / 8,
    tags: between(0, 3, word),
    [word()]: { note: between(1, 5, word).join(' '), parent: null },
  })
  return `[\n${filling(() => JSON.stringify(row(), null, 2)).join(',\n')}\n]`
})

module.exports.arithmetic = drawn(({ below, between, oneOf, oneIn, filling }) => {
  const factor = (depth) => (depth > 0 && oneIn(4) ? `(${sum(depth - 1)})` : `${1 + below(999)}`)
  const product = (depth) => between(1, 3, () => factor(depth)).join(oneOf(' * ', ' / ', ' ^ '))
  const sum = (depth) => between(2, 3, () => product(depth)).join(oneOf(' + ', ' - '))
  const inFours = (terms) => {
    if (terms.length === 1) return terms[0]
    return inFours(terms.flatMap((_, at) => (at % 4 === 0 ? `(${terms.slice(at, at + 4).join(' +\n')})` : [])))
  }
  return inFours(filling(() => sum(2)))
})

module.exports.query = drawn(({ below, between, word, oneOf, oneIn, filling }) => {
  const argument = () => `${word()}: ${oneOf(`$${word()}`, `${below(500)}`, `"${word()}"`, 'true')}`
  const field = (indent, depth) => {
    if (oneIn(12)) return `...${word()}`
    const head = word() + (oneIn(4) ? `(${between(1, 2, argument).join(', ')})` : '')
    return depth > 0 && oneIn(3) ? `${head} ${selections(indent, depth - 1)}` : head
  }
  const selections = (indent, depth) =>
    `{\n${between(2, 5, () => `${indent}  ${field(`${indent}  `, depth)}\n`).join('')}${indent}}`
  return filling(() => `query ${word()}($${word()}: ID!, $${word()}: [Int] = 1) ${selections('', 2)}`).join('\n\n')
})

module.exports.schema = drawn(({ between, word, oneOf, oneIn, filling }) => {
  const type = () => oneOf('ID!', 'String', 'Int!', `[${word()}!]!`, word())
  const field = () => `  ${word()}${oneIn(4) ? `(${word()}: ${type()})` : ''}: ${type()}`
  const enumeration = () => `enum ${word()} { ${between(2, 4, word).join(' ')} }`
  const object = () => `# ${between(2, 5, word).join(' ')}\ntype ${word()} {\n${between(3, 8, field).join('\n')}\n}`
  return filling(() => (oneIn(5) ? enumeration() : object())).join('\n\n')
})

module.exports.slug = drawn(({ size, word }) => {
  let slug = word()
  while (slug.length < size) slug += `-${word()}`
  return slug
})

// These three take a count of levels or items.

module.exports.nestedArrays = (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`
module.exports.nestedQuery = (depth) => '{a'.repeat(depth) + '}'.repeat(depth)
module.exports.flatList = (count) => JSON.stringify([...Array(count).keys()])
