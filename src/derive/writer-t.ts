import type { Monad } from '../classes/monad'
import type { Monoid } from '../classes/monoid'
import { requireMethods } from '../classes/require-methods'
import { Done, Next } from '../classes/tail-recursion'
import { append, finish, type Pending } from '../combinators/balanced'
import type { ErrorPlaceOf } from '../classes/error-place-of'
import { nothing, pairOf } from '../combinators/exact-values'
import { hinted, hintsOf } from '../combinators/hints'
import type { Length, WhenOpen } from '../kinds/arity'
import type { Kind } from '../kinds/kind'
import type { Five, Nevers } from '../kinds/positions'
import type { TypeLambda, Types } from '../kinds/registry'
import type { Neutrals } from '../kinds/variance'
import { deriveMonad } from './minimal'
import { type ChainRecIf, type MonadErrorAt, passingErrors, withChainRec } from './transformer'

/** `M<[A, Log]>`. Its parameters are those of M. */
export interface WriterT<Log, M extends Types> extends TypeLambda {
  readonly arity: Length<M>
  readonly type: Kind<
    M,
    [this['params'][0], this['params'][1], this['params'][2], this['params'][3], [this['params'][4], Log]]
  >
}

type Operations<Log, M, Defaults extends Five> = {
  /** Runs a value of the base monad, and logs nothing. */
  readonly lift: <A, E = Defaults[3], R = Defaults[2], S = Defaults[1], T = Defaults[0]>(
    ma: Kind<M, [T, S, R, E, A]>,
  ) => Kind<M, [T, S, R, E, [A, Log]]>
  /** Adds to the log. */
  readonly tell: <E = Defaults[3], R = Defaults[2], S = Defaults[1], T = Defaults[0]>(
    log: Log,
  ) => Kind<M, [T, S, R, E, [void, Log]]>
}

/**
 * Adds a log to a monad, with `lift` and `tell`. It is a ChainRec, and a MonadError, if the base is. What a failed step
 * logged is lost.
 */
export const writerT = <Log, M extends Types, Base = unknown>(
  monoid: Monoid<Log>,
  base: Monad<M> & Base,
): Monad<WriterT<Log, M>> &
  WhenOpen<M, Operations<Log, M, Nevers>, Operations<Log, M, Neutrals<M>>> &
  ChainRecIf<Base, WriterT<Log, M>> &
  MonadErrorAt<WriterT<Log, M>, ErrorPlaceOf<M, Base>> => {
  requireMethods('writerT', monoid, 'concat', 'empty')
  requireMethods('writerT', base, 'of', 'map', 'chain')
  const { concat, empty } = monoid
  const { of, map, chain }: Monad<M> = base
  const instance: Monad<WriterT<Log, M>> & WhenOpen<M, Operations<Log, M, Nevers>, Operations<Log, M, Neutrals<M>>> = {
    ...deriveMonad<WriterT<Log, M>>({
      of: (a) => of(pairOf(a, empty())),
      map: (f, fa) => map(([a, log]) => pairOf(f(a), log), fa),
      chain: (f, fa) => chain(([a, earlier]) => map(([b, later]) => pairOf(b, concat(earlier, later)), f(a)), fa),
    }),
    lift: (ma) => map((a) => pairOf(a, empty()), ma),
    tell: (log) => of(pairOf(nothing, log)),
  }
  hinted(instance.chain, hintsOf(chain))
  const errors = passingErrors<MonadErrorAt<WriterT<Log, M>, ErrorPlaceOf<M, Base>>>(base, (failing) => ({
    raise: (error) => failing.raise(error),
    recover: (f, fa) => failing.recover(f, fa),
  }))
  return withChainRec<M, Base, WriterT<Log, M>, typeof instance & typeof errors>(
    base,
    { ...instance, ...errors },
    ({ chainRec }) =>
      (step, seed) =>
        chainRec(
          (next, done, [a, earlier]) =>
            map(
              ([outcome, log]) => {
                const logs = append(concat, earlier, log)
                return outcome.done
                  ? done(pairOf(outcome.value, finish(concat, empty, logs)))
                  : next(pairOf(outcome.value, logs))
              },
              step(Next, Done, a),
            ),
          pairOf<typeof seed, Pending<Log>>(seed, undefined),
        ),
  )
}
