import type { Length } from './arity'
import type { Kind } from './kind'
import type { TypeLambda, Types } from './registry'

/**
 * `F` with the arguments that lead up to its last one pinned: `Fixed<'Either', [string]>` is `Either<string, _>`.
 * They are right-aligned, as in `Type`, so any parameters further left stay open:
 * `Fixed<'ReaderTaskEither', [Error]>` is `ReaderTaskEither<_, Error, _>`.
 */
export interface Fixed<F extends Types, Leading extends Pins> extends TypeLambda {
  readonly arity: Remaining[Leading['length']][Length<F>]
  readonly type: Kind<F, WithPins<Leading, this['params']>[Leading['length']]>
}

/** One to four arguments to pin. */
export type Pins = readonly [unknown, unknown?, unknown?, unknown?]

/** The arity that is left, by the number of pinned arguments and then by F's own arity. */
export interface Remaining {
  1: { 1: 1; 2: 1; 3: 2; 4: 3; 5: 4 }
  2: { 1: 1; 2: 1; 3: 1; 4: 2; 5: 3 }
  3: { 1: 1; 2: 1; 3: 1; 4: 1; 5: 2 }
  4: { 1: 1; 2: 1; 3: 1; 4: 1; 5: 1 }
}

export interface WithPins<Leading extends readonly unknown[], P extends readonly unknown[]> {
  1: [P[1], P[2], P[3], Leading[0], P[4]]
  2: [P[2], P[3], Leading[0], Leading[1], P[4]]
  3: [P[3], Leading[0], Leading[1], Leading[2], P[4]]
  4: [Leading[0], Leading[1], Leading[2], Leading[3], P[4]]
}
