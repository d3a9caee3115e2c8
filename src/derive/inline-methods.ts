import type { Applicative } from '../classes/applicative'
import type { Done, Next } from '../classes/tail-recursion'
import type { Kind } from '../kinds/kind'
import type { Types } from '../kinds/registry'

/** A type of which nothing is known. A method that works for it works for every type, so it can stand for a parameter. */
export interface StandIn<Name extends string> {
  readonly 'hkt-land/standIn': Name
}

type A = StandIn<'A'>
type B = StandIn<'B'>
type C = StandIn<'C'>
type D = StandIn<'D'>
type Of<F, Last, NextToLast = StandIn<'E'>> = Kind<F, [StandIn<'T'>, StandIn<'S'>, StandIn<'R'>, NextToLast, Last]>
type Visit<G, Last> = Kind<G, [StandIn<'GT'>, StandIn<'GS'>, StandIn<'GR'>, StandIn<'GE'>, Last]>

/**
 * The methods of the classes, with stand-ins for their type parameters. While the compiler infers a call, it gives an
 * inline generic method one copy of those parameters for its arguments and another for its result, and then finds the
 * two unrelated. Stand-ins are not copied.
 */
export interface InlineMethods<in out F extends Types> {
  readonly map: (f: (a: A) => B, fa: Of<F, A>) => Of<F, B>
  readonly ap: (ff: Of<F, (a: A) => B>, fa: Of<F, A>) => Of<F, B>
  readonly of: (a: A) => Of<F, A>
  readonly traverseArray: (f: (a: A) => Of<F, B>, items: readonly A[]) => Of<F, B[]>
  readonly chain: (f: (a: A) => Of<F, B>, fa: Of<F, A>) => Of<F, B>
  readonly chainRec: (
    step: (next: typeof Next<A>, done: typeof Done, a: A) => Of<F, Next<A> | Done<B>>,
    seed: A,
  ) => Of<F, B>
  readonly alt: (first: Of<F, A>, second: Of<F, A>) => Of<F, A>
  readonly zero: () => Of<F, A>
  readonly filter: (predicate: (a: A) => boolean, fa: Of<F, A>) => Of<F, A>
  readonly extend: (f: (fa: Of<F, A>) => B, fa: Of<F, A>) => Of<F, B>
  readonly extract: (fa: Of<F, A>) => A
  readonly contramap: (f: (a: A) => B, fb: Of<F, B>) => Of<F, A>
  readonly bimap: (f: (a: A) => B, g: (c: C) => D, fac: Of<F, C, A>) => Of<F, D, B>
  readonly promap: (f: (a: A) => B, g: (c: C) => D, fbc: Of<F, C, B>) => Of<F, D, A>
  readonly compose: (ab: Of<F, B, A>, bc: Of<F, C, B>) => Of<F, C, A>
  readonly id: () => Of<F, A, A>
  readonly reduce: (f: (acc: B, a: A) => B, seed: B, fa: Of<F, A>) => B
  readonly traverse: <G extends Types>(
    applicative: Applicative<G>,
    f: (a: A) => Visit<G, B>,
    fa: Of<F, A>,
  ) => Visit<G, Of<F, B>>
}
