import fc from 'fast-check'
import { converter } from 'hkt-land/convert'
import { range } from '../support/monads'
import { step, tagged } from './support'

const tags = ['a', 'B', 'c', 'd', 'e', 'f', 'g']
const tag = fc.constantFrom(...tags)
const labelOf = ({ from, to }) =>
  `${from.each ? `${from.each}[]` : Array.isArray(from) ? `[${from.join(', ')}]` : from} -> ${to}`
// Few costs, with 0 among them, so that ties and free cycles are common.
const graphs = (source) =>
  fc.uniqueArray(
    fc.tuple(source, tag, fc.constantFrom(0, 1, 1, 2, 3.5)).map((parts) => step(...parts)),
    { selector: labelOf, maxLength: 30, size: 'max' },
  )
const converterOf = (steps) => converter(Object.fromEntries(steps.map((each) => [labelOf(each), each])))

const backwards = ({ steps }) => steps.toReversed().join('\n')
const isBetter = (a, b) =>
  !b || (a.cost - b.cost || a.steps.length - b.steps.length || (backwards(a) < backwards(b) ? -1 : 1)) < 0
const joined = (routes) =>
  routes.every(Boolean)
    ? { cost: routes.reduce((sum, { cost }) => sum + cost, 0), steps: routes.flatMap(({ steps }) => steps) }
    : undefined
const alone = (each) => ({ cost: each.cost, steps: [labelOf(each)] })
const best = (routes) => routes.reduce((found, route) => (route && isBetter(route, found) ? route : found), undefined)

/** Floyd and Warshall's search, over whole routes. */
const allPairs = (steps) => {
  const table = Object.fromEntries(tags.map((from) => [from, { [from]: { cost: 0, steps: [] } }]))
  for (const each of steps)
    if (typeof each.from === 'string' && each.from !== each.to) table[each.from][each.to] = alone(each)
  for (const via of tags)
    for (const from of tags)
      for (const to of tags) table[from][to] = best([table[from][to], joined([table[from][via], table[via][to]])])
  return table
}

const expectedRoute = (steps, table, value, to) => {
  if (!Array.isArray(value)) return table[value.type][to]
  const fitting = steps.filter(({ from }) => from.each || (Array.isArray(from) && from.length === value.length))
  return best(
    fitting.map((each) => {
      const parts = value.map((part, index) => expectedRoute(steps, table, part, each.from.each ?? each.from[index]))
      return joined([...parts, alone(each), table[each.to][to]])
    }),
  )
}

const targetsOf = (steps) => new Set(steps.map(({ to }) => to))

test('routes are those of an all-pairs search, in whatever order the keys are', () => {
  fc.assert(
    fc.property(graphs(tag), (steps) => {
      const table = allPairs(steps)
      const pairs = tags.flatMap((from) => [...targetsOf(steps)].map((to) => [from, to]))
      for (const graph of [converterOf(steps), converterOf(steps.toReversed())])
        expect(pairs.map(([from, to]) => graph.route(tagged(from), to))).toEqual(
          pairs.map(([from, to]) => table[from][to]),
        )
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('so are the routes of compound values', () => {
  const source = fc.oneof(tag, tag, fc.array(tag, { minLength: 1, maxLength: 2 }), fc.record({ each: tag }))
  const leaf = tag.map((type) => tagged(type))
  const values = fc.array(fc.oneof(leaf, fc.array(leaf, { maxLength: 2 })), { maxLength: 2 })
  fc.assert(
    fc.property(graphs(source), values, (steps, value) => {
      const table = allPairs(steps)
      const targets = [...targetsOf(steps)]
      for (const graph of [converterOf(steps), converterOf(steps.toReversed())])
        expect(targets.map((to) => graph.route(value, to))).toEqual(
          targets.map((to) => expectedRoute(steps, table, value, to)),
        )
    }),
    { seed: 2, numRuns: 300 },
  )
})

test('a chain of 20,000 steps is followed to its end', () => {
  const chain = range(20_000).map((from) => ({
    from,
    to: from + 1,
    convert: ({ n }) => ({ type: from + 1, n: n + 1 }),
  }))
  expect(converter({ ...chain }).to(20_000)({ type: 0, n: 0 })).toEqual({ type: 20_000, n: 20_000 })
})
