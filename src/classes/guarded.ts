import type { Kind } from '../kinds/kind'
import type { GuardedFunction, GuardedValue } from '../kinds/unconstrained'

/** The methods that join two values, for an F with an invariant slot. They keep a step from writing to `Unconstrained`. */
export interface GuardedMethods<in out F> {
  chain: <A, B, E, R = unknown, S = unknown, T = unknown, Next = unknown, First = unknown>(
    f: GuardedFunction<F, A, [T, S, R, E, B], Next>,
    fa: GuardedValue<F, [T, S, R, E, A], First>,
  ) => Kind<F, [T, S, R, E, B]>
  ap: <A, B, E, R = unknown, S = unknown, T = unknown, First = unknown, Second = unknown>(
    ff: GuardedValue<F, [T, S, R, E, (a: A) => B], First>,
    fa: GuardedValue<F, [T, S, R, E, A], Second>,
  ) => Kind<F, [T, S, R, E, B]>
  alt: <A, E, R = unknown, S = unknown, T = unknown, First = unknown, Second = unknown>(
    first: GuardedValue<F, [T, S, R, E, A], First>,
    second: GuardedValue<F, [T, S, R, E, A], Second>,
  ) => Kind<F, [T, S, R, E, A]>
}
