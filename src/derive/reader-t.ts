import { answeringLosesUndefined, losesUndefined } from '../classes/loses-undefined'
import { mayGoUnread } from '../classes/may-go-unread'
import type { Monad } from '../classes/monad'
import { requireMethods } from '../classes/require-methods'
import { hinted, hintsBehindArgument } from '../combinators/hints'
import type { Length, WhenOpen } from '../kinds/arity'
import type { Kind } from '../kinds/kind'
import type { Five, Nevers } from '../kinds/positions'
import type { TypeLambda, Types } from '../kinds/registry'
import type { Neutrals } from '../kinds/variance'
import {
  type ChainRecIf,
  errorsBehindArgument,
  type MonadErrorAt,
  type MovedError,
  type OneMore,
  passingErrors,
  withChainRec,
} from './transformer'

/** `(env: Env) => M<A>`. Its parameters are M's leading ones (three at most), then `Env`, then `A`. */
export interface ReaderT<M extends Types> extends TypeLambda {
  readonly arity: OneMore[Length<M>]
  readonly type: FromEnv<
    this['params'][3],
    Kind<M, [never, this['params'][0], this['params'][1], this['params'][2], this['params'][4]]>
  >
}

// An alias for the reason that the registry's `Arrow` is one, with a parameter name that suits.
type FromEnv<Env, Result> = [(env: Env) => Result][0]

type Operations<M, Defaults extends Five> = {
  /** Runs a value of the base monad, and ignores the environment. */
  readonly lift: <A, E = Defaults[3], R = Defaults[2], S = Defaults[1], Env = unknown>(
    ma: Kind<M, [never, S, R, E, A]>,
  ) => (env: Env) => Kind<M, [never, S, R, E, A]>
  /** Gives the environment. */
  readonly ask: <Env, E = Defaults[3], R = Defaults[2], S = Defaults[1]>() => (
    env: Env,
  ) => Kind<M, [never, S, R, E, Env]>
  /** Gives a function of the environment. */
  readonly asks: <Env, A, E = Defaults[3], R = Defaults[2], S = Defaults[1]>(
    f: (env: Env) => A,
  ) => (env: Env) => Kind<M, [never, S, R, E, A]>
  /** Runs `fa` in the environment that `f` makes of the present one. */
  readonly local: <Inner, A, Env = Inner, E = Defaults[3], R = Defaults[2], S = Defaults[1]>(
    f: (env: Env) => Inner,
    fa: (env: Inner) => Kind<M, [never, S, R, E, A]>,
  ) => (env: Env) => Kind<M, [never, S, R, E, A]>
}

/**
 * Adds a read-only environment to a monad, with `lift`, `ask`, `asks` and `local`. It is a ChainRec, and a MonadError,
 * if the base is.
 */
export const readerT = <M extends Types, Base = unknown>(
  base: Monad<M> & Base,
): Monad<ReaderT<M>> &
  WhenOpen<M, Operations<M, Nevers>, Operations<M, Neutrals<M>>> &
  ChainRecIf<Base, ReaderT<M>> &
  MonadErrorAt<ReaderT<M>, MovedError<M, Base>> => {
  requireMethods('readerT', base, 'of', 'map', 'ap', 'chain')
  const { of, map, ap, chain }: Monad<M> = base
  const instance: Monad<ReaderT<M>> & WhenOpen<M, Operations<M, Nevers>, Operations<M, Neutrals<M>>> = {
    of: (a) => () => of(a),
    map: (f, fa) => (env) => map(f, fa(env)),
    // If `fa` throws, nobody reads what `ff` gave.
    ap: (ff, fa) => (env) => ap(mayGoUnread(ff(env)), fa(env)),
    chain: (f, fa) => (env) => chain((a) => f(a)(env), fa(env)),
    lift: (ma) => {
      mayGoUnread(ma)
      return () => ma
    },
    ask: () => (env) => of(env),
    asks: (f) => (env) => of(f(env)),
    local: (f, fa) => (env) => fa(f(env)),
  }
  answeringLosesUndefined(instance.of, () => losesUndefined<M>(base))
  hinted(instance.chain, hintsBehindArgument(chain))
  const errors = passingErrors<MonadErrorAt<ReaderT<M>, MovedError<M, Base>>>(base, errorsBehindArgument)
  return withChainRec<M, Base, ReaderT<M>, typeof instance & typeof errors>(
    base,
    { ...instance, ...errors },
    ({ chainRec }) =>
      (step, seed) =>
      (env) =>
        chainRec((next, done, a) => step(next, done, a)(env), seed),
  )
}
