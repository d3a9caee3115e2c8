import type { Applicative } from '../classes/applicative'
import type { Apply } from '../classes/apply'
import { losesUndefined } from '../classes/loses-undefined'
import { requireMethods } from '../classes/require-methods'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { GuardedValue, IfInvariant } from '../kinds/unconstrained'
import type { Neutral } from '../kinds/variance'

/** Applies a function of two plain values to two wrapped ones: `lift2(A)(f, fa, fb)`. The effect of `fa` comes first. */
export const lift2 = <F extends Types>(
  apply: Apply<F>,
): IfInvariant<
  F,
  <
    A,
    B,
    C,
    E = Neutral<F, 2>,
    R = Neutral<F, 3>,
    S = Neutral<F, 4>,
    T = Neutral<F, 5>,
    First = unknown,
    Second = unknown,
  >(
    f: (a: A, b: B) => C,
    fa: GuardedValue<F, [T, S, R, E, A], First>,
    fb: GuardedValue<F, [T, S, R, E, B], Second>,
  ) => Type<F, [T, S, R, E, C]>,
  <A, B, C, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
    f: (a: A, b: B) => C,
    fa: Type<F, [T, S, R, E, A]>,
    fb: Type<F, [T, S, R, E, B]>,
  ) => Type<F, [T, S, R, E, C]>
> => {
  requireMethods('lift2', apply, 'map', 'ap')
  return <A, B, C, E, R, S, T>(f: (a: A, b: B) => C, fa: Type<F, [T, S, R, E, A]>, fb: Type<F, [T, S, R, E, B]>) =>
    apply.ap(
      apply.map((a) => (b: B) => f(a, b), fa),
      fb,
    )
}

/**
 * Runs an effect only if a condition holds, and drops its result: `when(A)(condition, fa)`. The result is `undefined`,
 * unless that would end the computation, as it does for `nullable`.
 */
export const when = <F extends Types>(
  applicative: Applicative<F>,
): (<A, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
  condition: boolean,
  fa: Type<F, [T, S, R, E, A]>,
) => Type<F, [T, S, R, E, void]>) => {
  requireMethods('when', applicative, 'map', 'of')
  const unit: () => void = losesUndefined(applicative) ? () => true : () => {}
  return (condition, fa) => (condition ? applicative.map(unit, fa) : applicative.of(unit()))
}
