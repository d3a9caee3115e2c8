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
  readonly type: Nested<F, G, this['params']>
}

interface Combined {
  1: { 1: 1; 2: 2; 3: 3; 4: 4; 5: 5 }
  2: { 1: 2; 2: 3; 3: 4; 4: 5; 5: 5 }
  3: { 1: 3; 2: 4; 3: 5; 4: 5; 5: 5 }
  4: { 1: 4; 2: 5; 3: 5; 4: 5; 5: 5 }
  5: Record<Slot, 5>
}

// A known G ignores the arguments beyond its arity, so it is simply given them all.
type Nested<F, G, P extends readonly unknown[]> = Kind<
  F,
  [Outer<G, P, 0>, Outer<G, P, 1>, Outer<G, P, 2>, Outer<G, P, 3>, Kind<G, [P[0], P[1], P[2], P[3], P[4]]>]
>

/** One of F's leading arguments: those that G leaves over. */
type Outer<G, P extends readonly unknown[], Index extends 0 | 1 | 2 | 3> = LeftOver<P>[Length<G>][Index]

interface LeftOver<P extends readonly unknown[]> {
  1: [P[0], P[1], P[2], P[3]]
  2: [never, P[0], P[1], P[2]]
  3: [never, never, P[0], P[1]]
  4: [never, never, never, P[0]]
  5: [never, never, never, never]
}
