import type { WhenOpen } from './arity'
import type { Kind } from './kind'
import type { Types } from './registry'
import type { Widest } from './variance'

/** Up to five type arguments. */
export type Arguments = readonly [unknown?, unknown?, unknown?, unknown?, unknown?]

// Every length resolves to the one alias `Kind`, so that lists of different lengths infer against each other.
/**
 * The constructor `F` applied to one to five arguments. They are right-aligned, and those left out are `never`:
 * `Type<'Either', [E, A]>` is `Either<E, A>`, and `Type<'Either', [A]>` is `Either<never, A>`.
 * `Type<F>` alone is any value of `F`.
 */
export type Type<F extends Types, Args extends Arguments = []> = {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every invariant argument list
  0: WhenOpen<F, Kind<F, any>, Kind<F, Widest<F>>>
  1: Kind<F, [never, never, never, never, Args[0]]>
  2: Kind<F, [never, never, never, Args[0], Args[1]]>
  3: Kind<F, [never, never, Args[0], Args[1], Args[2]]>
  4: Kind<F, [never, Args[0], Args[1], Args[2], Args[3]]>
  5: Kind<F, [Args[0], Args[1], Args[2], Args[3], Args[4]]>
}[Args['length']]
