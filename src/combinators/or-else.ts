import type { Alt } from '../classes/alt'
import type { ErrorPlace, Failing } from '../classes/error-place'
import type { MonadError } from '../classes/monad-error'
import { requireFunction } from '../classes/require-function'
import type { WhenOpen } from '../kinds/arity'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { IfOut } from '../kinds/variance'
import { lazyAlt } from './lazy-alt'
import type { WideningRecover } from './recovering'
import { isMonadError, type Untyped } from './untyped'

type Plain<F extends Types, At> = [At] extends [readonly [unknown]]
  ? <A, E, R, S, T>(fallback: () => Type<F, [T, S, R, E, A]>, fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  : <A, E, E2, R, S, T>(
      fallback: () => Failing<F, At, T, S, R, E2, A>,
      fa: Failing<F, At, T, S, R, E, A>,
    ) => Failing<F, At, T, S, R, E2, A>

// Only a covariant result can widen.
type OrElse<F extends Types, At> = WhenOpen<
  F,
  Plain<F, At>,
  IfOut<F, 1, WideningRecover<F, At, 'nothing'>, Plain<F, At>>
>

/** `alt` may keep either side's error, so none is replaced, just as when the error is pinned. */
type ByAlt = [unknown]

// `orElse` would call them.
type NoOtherRecover<Instance> = Instance extends { readonly raise: unknown; readonly recover: unknown }
  ? 'orElse: the instance has raise and recover, but is no MonadError'
  : unknown

const fallBack: Untyped = (instance) => {
  const recovers = isMonadError(instance)
  if (!recovers && typeof instance?.alt !== 'function')
    throw new TypeError('orElse: the instance has no "alt" method, and is no MonadError')
  return (fallback: () => unknown, fa: unknown) => {
    requireFunction('orElse', 'the fallback', fallback)
    return recovers ? instance.recover(() => fallback(), fa) : lazyAlt(instance, fa, fallback)
  }
}

/**
 * `fa`, or else a fallback: `orElse(F)(() => fallback, fa)`. For a known F the result widens. A MonadError recovers, so
 * its error is replaced. Any other instance uses `alt`, and calls for the fallback as late as it can.
 */
export const orElse: {
  <F extends Types, At extends ErrorPlace = 2>(monad: MonadError<F, At>): OrElse<F, At>
  <F extends Types, Instance = unknown>(alt: Alt<F> & Instance & NoInfer<NoOtherRecover<Instance>>): OrElse<F, ByAlt>
} = fallBack
