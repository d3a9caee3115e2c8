import type { Applicative } from '../classes/applicative'
import { requireMethods } from '../classes/require-methods'
import type { Traversable } from '../classes/traversable'
import type { TypeLambda, Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { Given } from './given'

/** A Traversable from `traverse`. Whatever else is given is kept. */
export const deriveTraversable = <F extends Types, Own = unknown>(
  given: Given<F, 'traverse'> & Own,
): NoInfer<Own> & Traversable<F> => {
  requireMethods('deriveTraversable', given, 'traverse')
  const { traverse }: Pick<Traversable<F>, 'traverse'> = given

  const map: Traversable<F>['map'] = <A, B, E, R, S, T>(f: (a: A) => B, fa: Type<F, [T, S, R, E, A]>) =>
    traverse(direct, f, fa)

  const reduce: Traversable<F>['reduce'] = <A, B, E, R, S, T>(
    f: (acc: B, a: A) => B,
    seed: B,
    fa: Type<F, [T, S, R, E, A]>,
  ) => {
    let acc = seed
    const unread = [traverse(collecting<A>(), (a: A): Collected<A> => ({ element: a }), fa)]
    while (unread.length > 0) {
      const next = unread.pop()
      if (next && 'element' in next) acc = f(acc, next.element)
      else if (next) unread.push(next.later, next.earlier)
    }
    return acc
  }

  return { ...given, traverse, map: given.map ?? map, reduce: given.reduce ?? reduce }
}

const direct: Applicative<'js/Identity'> = { of: (a) => a, map: (f, a) => f(a), ap: (f, a) => f(a) }

/** A list that joins in constant time, whichever way `traverse` nests. */
type Collected<A> =
  { readonly element: A } | { readonly earlier: Collected<A>; readonly later: Collected<A> } | undefined

interface Collecting<A> extends TypeLambda {
  readonly arity: 1
  readonly type: Collected<A>
}

const collecting = <A>(): Applicative<Collecting<A>> => ({
  of: () => undefined,
  map: (_f, collected) => collected,
  ap: (earlier, later) => ({ earlier, later }),
})
