import { Done, Next, tailRecursion } from 'hkt-land'

test('loops in constant stack', () => {
  expect(tailRecursion((next, done, n) => (n < 1e6 ? next(n + 1) : done(`at ${n}`)), 0)).toBe('at 1000000')
})

test('Next and Done are the steps that it passes', () => {
  expect(tailRecursion((_next, _done, n) => (n < 3 ? Next(n + 1) : Done(undefined)), 0)).toBeUndefined()
})

test.each([undefined, 1, {}])('refuses %p as a step, and does not loop for ever', (outcome) => {
  expect(() => tailRecursion(() => outcome, 0)).toThrow('tailRecursion: the step must return next(…) or done(…)')
})
