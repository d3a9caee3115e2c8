import type { Filterable } from '../classes/filterable'
import { requireMethods } from '../classes/require-methods'
import type { WhenOpen } from '../kinds/arity'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { ForCallback, Uniform, ValueOf, Widened } from '../kinds/widen'
import type { Untyped } from './untyped'

export interface OpenFilter<F extends Types> {
  <A, B extends A, E, R, S, T>(guard: (a: NoInfer<A>) => a is B, fa: Type<F, [T, S, R, E, A]>): Type<F, [T, S, R, E, B]>
  <A, E, R, S, T>(predicate: (a: NoInfer<A>) => boolean, fa: Type<F, [T, S, R, E, A]>): Type<F, [T, S, R, E, A]>
}

export interface KnownFilter<F extends Types> {
  <FA extends Type<F>, B extends ValueOf<F, FA>, Whole extends Type<F> = FA>(
    guard: (a: ValueOf<F, FA>) => a is B,
    fa: Whole & ForCallback<FA> & Uniform<F, Whole>,
  ): Widened<F, Slots<F, Whole>, B>
  <FA extends Type<F>, Whole extends Type<F> = FA>(
    predicate: (a: ValueOf<F, FA>) => boolean,
    fa: Whole & ForCallback<FA> & Uniform<F, Whole>,
  ): Widened<F, Slots<F, Whole>, ValueOf<F, Whole>>
}

/** The `filter` method, with a type that a type guard narrows: `filter(array)(isNumber, [1, null])` is a `number[]`. */
export const filter = <F extends Types>(filterable: Filterable<F>): WhenOpen<F, OpenFilter<F>, KnownFilter<F>> => {
  requireMethods('filter', filterable, 'filter')
  // What is left has passed the guard, which the method's own type cannot say.
  const keep: Untyped = (predicate, fa) => filterable.filter(predicate, fa)
  return keep
}
