import { instantiations } from '../support/compile'
import programs from './programs.cjs'

const costOf = (text) => instantiations({ 'program.ts': text })

// What @effect/typeclass 0.41.0 needs. `npm run bench` measures it; the tests do not install it.
const effectCost = 145_067

test('generic code costs less than with Effect, and grows only with its own size', () => {
  const cost = costOf(programs.hktLand(200, 0))
  expect(cost).toBeLessThan(effectCost)
  expect(costOf(programs.hktLand(200, 300)) / cost).toBeLessThanOrEqual(1.1)
  expect(costOf(programs.hktLand(2000, 0)) / cost).toBeLessThanOrEqual(11)
})

test.each([
  ['map, each to a new type', 1.05],
  ['map, chain and of, on the same few types', 1.11],
  ['map, chain and of, on 250 new types', 1.22],
])('1,000 calls of %s cost at most %p times what they do in fp-ts', (name, budget) => {
  const { hktLand, fpTs } = programs.known[name]
  expect(costOf(hktLand) / costOf(fpTs)).toBeLessThanOrEqual(budget)
})

test('the declarations themselves are cheap to check, for those who leave skipLibCheck off', () => {
  const program = ['', '/fn', '/instances', '/layers'].map((entry) => `import 'hkt-land${entry}'`).join('\n')
  expect(instantiations({ 'program.ts': program }, { skipLibCheck: false, skipDefaultLibCheck: true })).toBeLessThan(
    200_000,
  )
})
