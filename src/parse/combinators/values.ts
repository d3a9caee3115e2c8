// Parts that decide or change a value.
import type { Parser } from '../../kinds/parser'
import { requireFunction, requirePart, wrongArgument } from '../arguments'
import type { Output } from '../output'
import type { Part } from '../part'
import { isPart, made } from '../run-time/nodes'
import type { Syntax } from '../syntax'

/** Reads nothing, and gives the value. */
export const succeed = <const Value>(value: Value): Syntax<['succeed', Value]> => made(['succeed', value])

/** Matches the part, and gives the value in place of its own. */
export const constant = <P extends Part, const Value>(
  part: P,
  value: Value,
): Syntax<['between', P, Syntax<['succeed', Value]>, '']> =>
  made(['between', requirePart('constant', 'the part', part), made(['succeed', value]), ''])

const requireListParser = (caller: string, items: string, value: unknown): Part => {
  if (isPart(value) && typeof value !== 'string') return value
  throw wrongArgument(caller, 'the part', `a parser of ${items}`, value)
}

/** The part's strings, concatenated. */
export const join = <P extends Parser<readonly string[]>>(part: P): Syntax<['join', P]> =>
  made(['join', requireListParser('join', 'strings', part)])

/** An object from the part's `[key, value]` pairs. Of a repeated key the last counts, and `__proto__` is data. */
export const record = <P extends Parser<readonly (readonly [string, unknown])[]>>(part: P): Syntax<['record', P]> =>
  made(['record', requireListParser('record', 'pairs', part)])

/**
 * `f` of the part's value. For an `Action` the type is exact, and otherwise it is f's return type.
 * The function must be pure: it may run twice, or not at all.
 */
export const map = <P extends Part, F extends (value: Output<P>) => unknown>(part: P, f: F): Syntax<['map', P, F]> =>
  made(['map', requirePart('map', 'the part', part), requireFunction('map', 'f', f)])
