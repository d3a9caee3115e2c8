import fc from 'fast-check'
import { checkLaws } from 'hkt-land/laws'

export const integers = fc.integer({ min: 0, max: 9 })

/** The names of the laws that an instance breaks. Fails if no law was seen to hold or to break. */
export const brokenLaws = async (instance, options) => {
  const { ok, results } = await checkLaws(instance, { seed: 1, runs: 60, ...options })
  const broken = results.filter(({ status }) => status === 'broken').map(({ algebra, law }) => `${algebra}.${law}`)
  expect(ok).toBe(broken.length === 0)
  return broken
}

export const methodsOf = (instance) => Object.keys(instance).sort().join(' ')

/** Generators of thunks that record when they run, and an `observe` that shows the record beside the result. */
export const effects = () => {
  let trace = []
  const named = (result) => fc.tuple(fc.constantFrom('a', 'b', 'c'), result)
  return {
    io: (result) =>
      named(result).map(([name, a]) => () => {
        trace.push(name)
        return a
      }),
    task: (result) =>
      named(result).map(([name, a]) => async () => {
        trace.push(`${name} starts`)
        await null
        trace.push(`${name} ends`)
        return a
      }),
    traced: (run) => (value, input) => {
      const own = (trace = [])
      const result = run(value, input)
      return result instanceof Promise ? result.then((a) => [a, own]) : [result, own]
    },
  }
}
