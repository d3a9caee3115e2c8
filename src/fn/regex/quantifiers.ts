// Reads a quantifier. A count is a tally, one 'x' for each turn, so that to count down is to drop a character.
import type { Digit } from '../../types/characters'
import type { CharsOf } from '../strings/code-points'
import type { Copies, LongerThan } from '../strings/text'
import type { Unreadable } from './classes'

/** Most is `null` when there is no limit. A lazy quantifier matches the same strings as a greedy one. */
type Quantified<Least, Most, Rest> = Rest extends `?${infer Later}` ? [Least, Most, Later] : [Least, Most, Rest]

type Tally<Count> = Count extends '' | LongerThan<'5'>
  ? false
  : [CharsOf<Count>] extends [Digit]
    ? Copies<'x', Count>
    : false

type Counted<Least, Most, Rest> = false extends Least | Most
  ? Unreadable<'{n}, {n,} or {n,m}, with counts below 100,000'>
  : Most extends null | `${Least & string}${string}`
    ? Quantified<Least, Most, Rest>
    : Unreadable<'counts that ascend'>

/** `[Least, Most, Rest]` if S starts with a quantifier, and `null` if it does not. */
// prettier-ignore
export type ReadQuantifier<S> =
  S extends `*${infer Rest}` ? Quantified<'', null, Rest>
  : S extends `+${infer Rest}` ? Quantified<'x', null, Rest>
  : S extends `?${infer Rest}` ? Quantified<'', 'x', Rest>
  : S extends `{${infer Counts}}${infer Rest}`
    ? Counts extends `${infer Least},${infer Most}`
      ? Counted<Tally<Least>, Most extends '' ? null : Tally<Most>, Rest>
      : Counted<Tally<Counts>, Tally<Counts>, Rest>
  : null
