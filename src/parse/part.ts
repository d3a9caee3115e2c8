import type { Call } from '../fn/core/call'
import type { Fn } from '../fn/core/fn'
import type { Parser } from '../kinds/parser'

/** What a combinator takes: a parser, or a string, which matches itself and gives itself. */
export type Part = string | Parser<unknown>

/**
 * A function for `map`, with the type-level function F that does the same to types. A plain arrow is assignable to it,
 * so that the two agree is the author's promise.
 */
export interface Action<F extends Fn, In, Out = Call<F, In>> {
  (value: In): Out
  /** Internal: carries F. There is no such property at run time. */
  readonly '~fn'?: [F]
}
