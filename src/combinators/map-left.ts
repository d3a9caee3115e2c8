import type { Bifunctor } from '../classes/bifunctor'
import type { AllowedError, ErrorIn, ErrorPlace, Failing, WithError } from '../classes/error-place'
import type { MonadError } from '../classes/monad-error'
import type { WhenOpen } from '../kinds/arity'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { ForCallback, Uniform, ValueOf, Widened } from '../kinds/widen'
import { isMonadError, type Untyped } from './untyped'

type MapLeft<F extends Types, At> = WhenOpen<
  F,
  [At] extends [readonly [infer Pinned]]
    ? <A, E, R, S, T>(f: (error: Pinned) => Pinned, fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
    : <E, E2, A, R, S, T>(f: (error: E) => E2, fa: Failing<F, At, T, S, R, E, A>) => Failing<F, At, T, S, R, E2, A>,
  KnownMapLeft<F, At>
>

export interface KnownMapLeft<F extends Types, At> {
  <FA extends Type<F>, E2 extends AllowedError<At>, Whole extends Type<F> = FA>(
    f: (error: ErrorIn<At, Slots<F, FA>>) => E2,
    fa: Whole & ForCallback<FA> & Uniform<F, Whole>,
  ): Widened<F, WithError<At, Slots<F, Whole>, E2>, ValueOf<F, Whole>>
}

const mapError: Untyped = (instance) => {
  if (typeof instance?.bimap === 'function')
    return (f: Untyped, fa: unknown) => instance.bimap(f, (a: unknown) => a, fa)
  if (!isMonadError(instance)) throw new TypeError('mapLeft: the instance has no "bimap" method, and is no MonadError')
  return (f: Untyped, fa: unknown) => instance.recover((error: unknown) => instance.raise(f(error)), fa)
}

/** Maps the next-to-last type argument of a Bifunctor, or else the error of a MonadError: `mapLeft(F)(f, fa)`. */
export const mapLeft: {
  <F extends Types>(bifunctor: Bifunctor<F>): MapLeft<F, 2>
  <F extends Types, At extends ErrorPlace = 2>(monad: MonadError<F, At>): MapLeft<F, At>
} = mapError
