import type { ErrorPlace, WithResult } from '../classes/error-place'
import type { MonadError } from '../classes/monad-error'
import { requireFunction } from '../classes/require-function'
import { requireMethods } from '../classes/require-methods'
import type { WhenOpen } from '../kinds/arity'
import type { Expecting } from '../kinds/expecting'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Uniform, ValueOf } from '../kinds/widen'
import type { NextStep } from './continuation'
import { tryEffectOf } from './hints'
import type { Untyped, UntypedMonadError } from './untyped'

export interface WideningBracket<F extends Types> {
  <FA extends Type<F>, FB = never, FC = never, Expected = never>(
    acquire: FA & Uniform<F, FA>,
    use: NextStep<F, Slots<F, FA>, FB>,
    release: NextStep<F, WithResult<Slots<F, FA> | Slots<F, FB>, ValueOf<F, FA>>, FC>,
  ): Expecting<F, Expected, Slots<F, FA> | Slots<F, FB> | Slots<F, FC>, ValueOf<F, FB>>
}

/**
 * Acquires a resource, uses it, and releases it whether the use succeeds, fails or throws:
 * `bracket(M)(acquire, use, release)`. If the release fails too, its error wins. It widens as `flatMap` does.
 */
export const bracket = <F extends Types, At extends ErrorPlace = 2>(
  monad: MonadError<F, At>,
): WhenOpen<
  F,
  <A, B, C, E, R, S, T>(
    acquire: Type<F, [T, S, R, E, A]>,
    use: (resource: A) => Type<F, [T, S, R, E, B]>,
    release: (resource: A) => Type<F, [T, S, R, E, C]>,
  ) => Type<F, [T, S, R, E, B]>,
  WideningBracket<F>
> => {
  requireMethods('bracket', monad, 'of', 'map', 'chain', 'raise', 'recover')
  const M: UntypedMonadError = monad
  const tryEffect = tryEffectOf(M.chain)

  /** Runs an effect to its end, however that comes, and gives a function that ends in the same way again. */
  const settled = (make: () => unknown) =>
    tryEffect(
      () =>
        M.recover(
          (error: unknown) => M.of(() => M.raise(error)),
          M.map((result: unknown) => () => M.of(result), make()),
        ),
      (thrown) =>
        M.of(() => {
          throw thrown
        }),
    )

  const withResource: Untyped = (acquire, use, release) => {
    requireFunction('bracket', 'use', use)
    requireFunction('bracket', 'release', release)
    return M.chain(
      (resource: unknown) =>
        M.chain(
          (end: () => unknown) => M.chain(() => end(), release(resource)),
          settled(() => use(resource)),
        ),
      acquire,
    )
  }
  return withResource
}
