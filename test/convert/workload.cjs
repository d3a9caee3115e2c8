const range = (length) => Array.from({ length }, (_, index) => index)

/** A program that declares and implements steps `[from, to]` between numbered types, and converts to each target. */
const program = (types, steps, targets, start = 'start') => {
  const each = (from, write) => (Array.isArray(from) ? `[${from.map(write).join(', ')}]` : write(from))
  const declared = steps.map(([from, to], index) => {
    const source = `${Array.isArray(from) ? 'readonly ' : ''}${each(from, (type) => `T${type}`)}`
    return `s${index}: Conversion<${source}, T${to}>`
  })
  const implemented = steps.map(
    ([from, to], index) =>
      `s${index}: { from: ${each(from, (type) => `'t${type}'`)}, to: 't${to}', convert: (_) => ({ type: 't${to}', value: 0 }) },`,
  )
  return [
    `import { converter, type Conversion } from 'hkt-land/convert'`,
    ...range(types).map((type) => `interface T${type} { type: 't${type}'; value: number }`),
    `interface Graph {\n${declared.join('\n')}\n}`,
    `const graph = converter<Graph>({\n${implemented.join('\n')}\n})`,
    'declare const start: T0',
    ...targets.map((to) => `export const to${to}: T${to} = graph.to('t${to}')(${start})`),
  ].join('\n')
}

const links = (length) => range(length).map((from) => [from, from + 1])
const crossLinks = range(80).map((from) => [from, from + 2 + (from % 17)])
const pairs = range(20).map((index) => [[4 * index, 4 * index + 1], 4 * index + 10])
const twoHundred = [...links(100), ...crossLinks, ...pairs]

module.exports = {
  chain: (length) => program(length + 1, links(length), [length]),
  twoHundred: program(101, twoHundred, [100]),
  // A literal is compared with every member of the union, so the compiler also reads the 40 parts of the pairs.
  withLiteral: program(101, twoHundred, [100], `{ type: 't0', value: 1 }`),
  manyTargets: program(
    101,
    twoHundred,
    range(21).map((index) => 5 * index),
  ),
}
