import fc from 'fast-check'
import { compile } from '../support/compile'

/** The literal type of a value. */
export const literal = (value) => {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value === 'bigint') return `${value}n`
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

/** The type of a call of the function `name` on values. */
export const call = (name, ...values) => `Call<${name}, ${values.map(literal).join(', ')}>`

export const samples = (count, ...arbitraries) => fc.sample(fc.tuple(...arbitraries), { seed: 1, numRuns: count })

/** Has a compiler check `[type, expected]` pairs, and gives its complaints, each with the pair that caused it. */
export const complaints = (cases, version) => {
  const lines = [
    `import type { _, Call, N, S, T } from 'hkt-land/fn'`,
    `import { exact } from '../../test/types/exact'`,
    ...cases.map(([type, expected]) => `exact<${type}, ${expected}>()`),
  ]
  const { status, output } = compile({ 'cases.ts': lines.join('\n') }, { version })
  if (status === 0) return []
  const withCase = (message) => `${message} ${lines[Number(/\((\d+),/.exec(message)?.[1]) - 1] ?? ''}`.slice(0, 600)
  return output.trim().split('\n').map(withCase)
}
