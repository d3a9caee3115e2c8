import * as fc from 'fast-check'
import { checkLaws } from 'hkt-land/laws'

test('a large value stays of bounded size when most of it is the same few objects', async () => {
  let longest = 0
  const apply = (f, x) => (f.failed ? f : x.failed ? x : { failed: false, value: f.value(x.value) })
  const ap = (fs, xs) => {
    longest = Math.max(longest, fs.length * xs.length)
    if (longest > 100_000) throw new RangeError('The value has grown without bound')
    return fs.flatMap((f) => xs.map((x) => apply(f, x)))
  }
  const of = (value) => [{ failed: false, value }]
  const outcome = (failed) => (value) => ({ failed, value })
  const outcomes = (element) => fc.oneof(fc.constantFrom('a', 'b').map(outcome(true)), element.map(outcome(false)))
  const arbitrary = (element) => fc.array(outcomes(element), { maxLength: 3 })

  const report = await checkLaws({ of, ap, map: (f, xs) => ap(of(f), xs) }, { arbitrary, seed: 1, runs: 100 })
  expect(report.ok).toBe(true)
  expect(longest).toBeGreaterThan(100)
  expect(longest).toBeLessThan(100_000)
})
