import type { Length } from './arity'
import type { Kind } from './kind'
import type { Slot } from './positions'
import type { TypeLambda, Types } from './registry'

/**
 * `F` of `G`. Its parameters are F's leading ones and then all of G's, up to five in all:
 * `Type<Compose<'Reader', 'Either'>, [R, E, A]>` is `Reader<R, Either<E, A>>`.
 */
export interface Compose<F extends Types, G extends Types> extends TypeLambda {
  readonly arity: Combined[Length<F>][Length<G>]
  readonly type: Kind<F, Nested<G, this['params']>[0]>
}

export interface Combined {
  1: { 1: 1; 2: 2; 3: 3; 4: 4; 5: 5 }
  2: { 1: 2; 2: 3; 3: 4; 4: 5; 5: 5 }
  3: { 1: 3; 2: 4; 3: 5; 4: 5; 5: 5 }
  4: { 1: 4; 2: 5; 3: 5; 4: 5; 5: 5 }
  5: Record<Slot, 5>
}

// A known G ignores the arguments beyond its arity, so it is simply given them all. The outer tuple keeps this
// alias out of hovers.
type Nested<G, P extends readonly unknown[]> = [
  [
    Shifted<Length<G>, P[0], never, never, never>,
    Shifted<Length<G>, P[1], P[0], never, never>,
    Shifted<Length<G>, P[2], P[1], P[0], never>,
    Shifted<Length<G>, P[3], P[2], P[1], P[0]>,
    Kind<G, [P[0], P[1], P[2], P[3], P[4]]>,
  ],
]

// The brackets stop the compiler from taking an open G's arity for 5 here, which would drop F's arguments.
type Shifted<InnerArity, One, Two, Three, Four> = [InnerArity] extends [1]
  ? One
  : [InnerArity] extends [2]
    ? Two
    : [InnerArity] extends [3]
      ? Three
      : [InnerArity] extends [4]
        ? Four
        : never
