// Checks of arguments, so that a JavaScript caller learns of a mistake at the call that made it.
import { describe } from '../classes/describe'
import type { Part } from './part'
import { isPart } from './run-time/nodes'

export const wrongArgument = (caller: string, name: string, expected: string, actual: unknown): TypeError =>
  new TypeError(`${caller}: ${name} must be ${expected}, but it is ${describe(actual)}`)

export const requirePart = (caller: string, name: string, value: unknown): Part => {
  if (isPart(value)) return value
  throw wrongArgument(caller, name, 'a string or a parser', value)
}

export const requireParts = (caller: string, values: readonly unknown[]): Part[] =>
  values.map((value, index) => requirePart(caller, `argument ${index + 1}`, value))

export const requireString = (caller: string, name: string, value: unknown): string => {
  if (typeof value === 'string') return value
  throw wrongArgument(caller, name, 'a string', value)
}

export const requireFunction = <F>(caller: string, name: string, value: F): F => {
  if (typeof value === 'function') return value
  throw wrongArgument(caller, name, 'a function', value)
}
