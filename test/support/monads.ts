// Small monads of the kinds that users bring, with generators for their values.
import fc from 'fast-check'
import { deriveMonad, Done, Next, tailRecursion } from 'hkt-land'
import { either, left, right } from '../../examples/support/either'

export { either, left, right }

export const withoutChainRec = ({ chainRec, ...monad }) => monad

export const state = {
  ...deriveMonad({
    of: (a) => (s) => [a, s],
    chain: (f, run) => (s) => {
      const [a, after] = run(s)
      return f(a)(after)
    },
  }),
  chainRec: (step, seed) => (initial) =>
    tailRecursion(
      (next, done, [a, s]) => {
        const [outcome, after] = step(Next, Done, a)(s)
        return (outcome.done ? done : next)([outcome.value, after])
      },
      [seed, initial],
    ),
}

export const io = {
  ...deriveMonad({ of: (a) => () => a, chain: (f, run) => () => f(run())() }),
  chainRec: (step, seed) => () => tailRecursion((next, done, a) => step(next, done, a)(), seed),
}

export const range = (length) => Array.from({ length }, (_, index) => index)

export const lists = (value) => fc.array(value, { maxLength: 3 })
export const eithers = (value) => fc.oneof(fc.constantFrom('a', 'b').map(left), value.map(right))
export const logs = lists(fc.constantFrom('x', 'y'))

/** Pure functions that tell small integers apart, and read any other input by its type. */
export const functionsTo = (result) =>
  fc
    .array(result, { minLength: 1, maxLength: 3 })
    .map(
      (table) => (input) => table[(Number.isInteger(input) ? Math.abs(input) : (typeof input).length) % table.length],
    )

export const call = (f, input) => [f(input), f(input + 1)]
