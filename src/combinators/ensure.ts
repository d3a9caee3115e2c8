import type { AllowedError, ErrorPlace, Failing, WithError } from '../classes/error-place'
import type { MonadError } from '../classes/monad-error'
import { requireFunction } from '../classes/require-function'
import { requireMethods } from '../classes/require-methods'
import type { WhenOpen } from '../kinds/arity'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { ForCallback, Uniform, ValueOf, Widened } from '../kinds/widen'
import { asSignature, type UntypedMonadError } from './untyped'

export type OpenEnsure<F extends Types, At> = [At] extends [readonly [infer Pinned]]
  ? {
      <A, B extends A, E, R, S, T>(
        guard: (a: NoInfer<A>) => a is B,
        onFalse: (a: NoInfer<A>) => Pinned,
        fa: Type<F, [T, S, R, E, A]>,
      ): Type<F, [T, S, R, E, B]>
      <A, E, R, S, T>(
        predicate: (a: NoInfer<A>) => boolean,
        onFalse: (a: NoInfer<A>) => Pinned,
        fa: Type<F, [T, S, R, E, A]>,
      ): Type<F, [T, S, R, E, A]>
    }
  : {
      <A, B extends A, E, R, S, T>(
        guard: (a: NoInfer<A>) => a is B,
        onFalse: (a: NoInfer<A>) => E,
        fa: Failing<F, At, T, S, R, E, A>,
      ): Failing<F, At, T, S, R, E, B>
      <A, E, R, S, T>(
        predicate: (a: NoInfer<A>) => boolean,
        onFalse: (a: NoInfer<A>) => E,
        fa: Failing<F, At, T, S, R, E, A>,
      ): Failing<F, At, T, S, R, E, A>
    }

export interface KnownEnsure<F extends Types, At> {
  <FA extends Type<F>, B extends ValueOf<F, FA>, E extends AllowedError<At>, Whole extends Type<F> = FA>(
    guard: (a: ValueOf<F, FA>) => a is B,
    onFalse: (a: ValueOf<F, FA>) => E,
    fa: Whole & ForCallback<FA> & Uniform<F, Whole>,
  ): Widened<F, Slots<F, Whole> | WithError<At, Slots<F, Whole>, E>, B>
  <FA extends Type<F>, E extends AllowedError<At>, Whole extends Type<F> = FA>(
    predicate: (a: ValueOf<F, FA>) => boolean,
    onFalse: (a: ValueOf<F, FA>) => E,
    fa: Whole & ForCallback<FA> & Uniform<F, Whole>,
  ): Widened<F, Slots<F, Whole> | WithError<At, Slots<F, Whole>, E>, ValueOf<F, Whole>>
}

/**
 * Fails with what `onFalse` makes of a result that does not pass a test: `ensure(M)(predicate, onFalse, fa)`.
 * A type guard narrows the result, and the new error widens as in `flatMap`.
 */
export const ensure = <F extends Types, At extends ErrorPlace = 2>(
  monad: MonadError<F, At>,
): WhenOpen<F, OpenEnsure<F, At>, KnownEnsure<F, At>> => {
  requireMethods('ensure', monad, 'of', 'chain', 'raise')
  const M: UntypedMonadError = monad
  return asSignature((predicate, onFalse, fa) => {
    requireFunction('ensure', 'onFalse', onFalse)
    return M.chain((a: unknown) => (predicate(a) ? M.of(a) : M.raise(onFalse(a))), fa)
  })
}
