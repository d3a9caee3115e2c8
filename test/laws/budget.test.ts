import * as fc from 'fast-check'
import { checkLaws, formatReport } from 'hkt-land/laws'
import * as host from '../../laws/host'

// The clock moves only when an instance says that it has worked.
let time = 0
beforeEach(() => {
  time = 0
  jest.spyOn(host, 'now').mockImplementation(() => time)
})
afterEach(() => jest.restoreAllMocks())

const taking = (milliseconds, method) => (a, b) => ((time += milliseconds), method(a, b))
const sum = (milliseconds) => ({ concat: taking(milliseconds, (a, b) => a + b) })
const arbitrary = fc.nat(999)

test('a slow instance gets fewer runs, and the report says how many', async () => {
  const report = await checkLaws(sum(10), { arbitrary, seed: 1 })
  expect(report.results).toMatchObject([{ status: 'held', runs: 38, outOfTime: true }])
  expect(formatReport(report)).toContain('The `budget` of time ran out: Semigroup.associativity had 38 runs.')
})

test.each([
  [{ budget: 200 }, 6],
  [{ runs: 100 }, 100],
  [{ runs: 100, budget: 200 }, 6],
  [{ budget: Infinity }, 800],
])('%j gives %d runs', async (options, runs) => {
  expect((await checkLaws(sum(10), { arbitrary, ...options })).results[0].runs).toBe(runs)
})

test('a law has one run however slow it is, and ten by default if there is a seed', async () => {
  expect((await checkLaws(sum(1000), { arbitrary })).results[0].runs).toBe(1)
  expect((await checkLaws(sum(1000), { arbitrary, seed: 1 })).results[0].runs).toBe(10)
})

test('a slow search of the pool ends in time too', async () => {
  const skip = ['Setoid.reflexivity', 'Setoid.transitivity']
  const report = await checkLaws({ equals: taking(5, Object.is) }, { arbitrary, seed: 1, skip })
  expect([report.ok, time < 2500]).toEqual([true, true])
})

test('so does the work on a failure', async () => {
  const report = await checkLaws({ concat: taking(20, (a, b) => a - b) }, { arbitrary: fc.integer(), seed: 1 })
  expect([report.ok, time < 4000]).toEqual([false, true])
})

test('what a report says to replay with finds the failure on a far slower machine', async () => {
  const rare = (milliseconds) => ({ concat: taking(milliseconds, (a, b) => (a === 7 ? 0 : a + b)) })
  const report = await checkLaws(rare(0), { arbitrary, seed: 1 })
  const { runs, replay }: any = report.results[0]
  expect(formatReport(report)).toContain('Replay with { seed: 1, budget: Infinity }.')
  expect((await checkLaws(rare(1000), { arbitrary, seed: 1 })).ok).toBe(true)
  expect((await checkLaws(rare(1000), { arbitrary, ...replay })).results).toMatchObject([{ status: 'broken', runs }])
})

test.each([
  [fc.integer(), Object.is],
  [fc.nat(), (a, b) => a % 3 === b % 3],
])('a Setoid check calls equals fewer than 100,000 times: %#', async (arbitrary, equals) => {
  const report = await checkLaws({ equals: taking(1, equals) }, { arbitrary, seed: 1, budget: Infinity })
  expect([report.ok, time < 100_000]).toEqual([true, true])
})

test('a budget must be above 0', () =>
  expect(checkLaws(sum(0), { arbitrary, budget: 0 })).rejects.toThrow('`budget` must be a number of milliseconds'))
