import type { Applicative } from '../classes/applicative'
import { requireMethods } from '../classes/require-methods'
import type { Traversable } from '../classes/traversable'
import type { TypeLambda, Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { Derivation, Given } from './given'
import { membersOf } from '../classes/members'

/** A Traversable from `traverse`. Whatever else is given is kept. */
export const deriveTraversable: Derivation<'Traversable', 'traverse'> = <F extends Types>(
  given: Given<F, 'traverse'>,
): Traversable<F> => {
  requireMethods('deriveTraversable', given, 'traverse')
  const kept = membersOf(given)
  const { traverse }: Pick<Traversable<F>, 'traverse'> = kept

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

  return membersOf(given, { traverse, map: kept.map ?? map, reduce: kept.reduce ?? reduce })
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
