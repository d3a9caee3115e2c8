import type { Alt } from '../classes/alt'
import type { Bifunctor } from '../classes/bifunctor'
import { mayGoUnread } from '../classes/may-go-unread'
import type { Monad } from '../classes/monad'
import type { MonadError } from '../classes/monad-error'
import { requireMethods } from '../classes/require-methods'
import { Done, Next } from '../classes/tail-recursion'
import { hinted, hintsOf } from '../combinators/hints'
import type { WideningMonadError } from '../combinators/recovering'
import { asSignature, type Untyped } from '../combinators/untyped'
import { deriveMonad } from '../derive/minimal'
import { type ChainRecIf, type OneMore, withChainRec } from '../derive/transformer'
import type { Length, WhenOpen } from '../kinds/arity'
import type { Fits } from '../kinds/compare'
import type { Either, ErrorOf, ResultOf } from '../kinds/everyday'
import type { Kind } from '../kinds/kind'
import type { Five, Nevers } from '../kinds/positions'
import type { IfKnown } from '../kinds/refusal'
import type { TypeLambda, Types } from '../kinds/registry'
import type { NotUnconstrained } from '../kinds/unconstrained'
import type { Neutrals } from '../kinds/variance'
import { left, right } from './cases'
import { either } from './either'

/** `M<Either<E, A>>`. Its parameters are M's leading ones (three at most), then `E`, then `A`. */
export interface ExceptT<M extends Types> extends TypeLambda {
  readonly arity: OneMore[Length<M>]
  readonly type: Kind<
    M,
    [never, this['params'][0], this['params'][1], this['params'][2], Either<this['params'][3], this['params'][4]>]
  >
}

type Operations<M, Defaults extends Five> = {
  /** Runs a value of the base monad, as a success. */
  readonly lift: <A, E = never, R = Defaults[3], S = Defaults[2], T = Defaults[1]>(
    ma: Kind<M, [never, T, S, R, A]>,
  ) => Kind<M, [never, T, S, R, Either<E, A>]>
  /** Succeeds or fails as an Either does, with no effect of the base monad. */
  readonly fromEither: <
    Value extends Either<unknown, unknown>,
    R = Defaults[3],
    S = Defaults[2],
    T = Defaults[1],
    A = ResultOf<Value>,
    // It comes from the expected type, as in `raise`. Only a value that cannot fail may leave it unconstrained.
    Wanted extends IfKnown<Fits<Value, Either<never, unknown>>, unknown, NotUnconstrained<Wanted>> = never,
  >(
    value: Value & NoInfer<Either<unknown, A>>,
  ) => Kind<M, [never, T, S, R, Either<ErrorOf<Value> | Wanted, A>]>
}

/**
 * Adds typed errors to a monad, with `lift`, `raise`, `recover` and `fromEither`. The base's effects before a failure
 * stand. It is a ChainRec if the base is.
 */
export const exceptT = <M extends Types, Base = unknown>(
  base: Monad<M> & Base,
): WideningMonadError<ExceptT<M>> &
  Alt<ExceptT<M>> &
  Bifunctor<ExceptT<M>> &
  WhenOpen<M, Operations<M, Nevers>, Operations<M, Neutrals<M>>> &
  ChainRecIf<Base, ExceptT<M>> => {
  requireMethods('exceptT', base, 'of', 'map', 'chain')
  const { of, map, chain }: Monad<M> = base
  const recover: MonadError<ExceptT<M>>['recover'] = (f, fa) =>
    chain((outcome) => (outcome._tag === 'Left' ? f(outcome.left) : of(right(outcome.right))), fa)
  const lazyAlt: Untyped = (first, second) => recover(() => second(), first)

  const instance: WideningMonadError<ExceptT<M>> &
    Alt<ExceptT<M>> &
    Bifunctor<ExceptT<M>> &
    WhenOpen<M, Operations<M, Nevers>, Operations<M, Neutrals<M>>> = {
    ...deriveMonad<ExceptT<M>>({
      of: (a) => of(right(a)),
      map: (f, fa) => map((outcome) => either.map(f, outcome), fa),
      chain: (f, fa) => chain((outcome) => (outcome._tag === 'Left' ? of(left(outcome.left)) : f(outcome.right)), fa),
    }),
    raise: (error) => of(left(error)),
    recover: asSignature(recover),
    alt: hinted(
      (first, second) => {
        const fallback = mayGoUnread(second)
        return recover(() => fallback, first)
      },
      { lazyAlt },
    ),
    bimap: (f, g, fa) => map((outcome) => either.bimap(f, g, outcome), fa),
    lift: (ma) => map((a) => right(a), ma),
    fromEither: asSignature((value) => of(value)),
  }
  hinted(instance.chain, hintsOf(base.chain))
  return withChainRec<M, Base, ExceptT<M>, typeof instance>(
    base,
    instance,
    ({ chainRec }) =>
      (step, seed) =>
        chainRec(
          (next, done, a) =>
            map(
              (outcome) =>
                outcome._tag === 'Left'
                  ? done(left(outcome.left))
                  : outcome.right.done
                    ? done(right(outcome.right.value))
                    : next(outcome.right.value),
              step(Next, Done, a),
            ),
          seed,
        ),
  )
}
