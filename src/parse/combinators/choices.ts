// Parts that may or may not match, and their names in errors.
import { requirePart, requireParts, requireString } from '../arguments'
import type { Part } from '../part'
import { made } from '../run-time/nodes'
import type { Syntax } from '../syntax'

/** The first of the parts that matches. The others are not tried, even if what follows fails. */
export const choice = <Parts extends readonly Part[]>(...parts: Parts): Syntax<['choice', Parts]> =>
  made(['choice', requireParts('choice', parts)])

/** The part's value, or `undefined` if it does not match. */
export function optional<P extends Part>(part: P): Syntax<['optional', P, undefined]>
/** The part's value, or a new empty array if it does not match. */
export function optional<P extends Part>(part: P, fallback: readonly []): Syntax<['optional', P, [], 'new']>
/** The part's value, or the fallback if it does not match. */
export function optional<P extends Part, const Value>(part: P, fallback: Value): Syntax<['optional', P, Value]>
export function optional(part: Part, fallback?: unknown): unknown {
  return made(['optional', requirePart('optional', 'the part', part), fallback])
}

/** Reads nothing and gives `undefined`, if the part does not match here. */
export const not = <P extends Part>(part: P): Syntax<['not', P]> => made(['not', requirePart('not', 'the part', part)])

/** The part, under that name in errors. A failure after its start keeps its own names. */
export const label = <P extends Part, Name extends string>(part: P, name: Name): Syntax<['label', P, Name]> =>
  made(['label', requirePart('label', 'the part', part), requireString('label', 'the name', name)])
