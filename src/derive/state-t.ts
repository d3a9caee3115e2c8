import { mayGoUnread } from '../classes/may-go-unread'
import type { Monad } from '../classes/monad'
import { requireMethods } from '../classes/require-methods'
import { Done, Next } from '../classes/tail-recursion'
import { nothing, pairOf } from '../combinators/exact-values'
import { hinted, hintsBehindArgument } from '../combinators/hints'
import type { Length, WhenOpen } from '../kinds/arity'
import type { Kind } from '../kinds/kind'
import type { Five, Nevers } from '../kinds/positions'
import type { TypeLambda, Types } from '../kinds/registry'
import type { Writable } from '../kinds/unconstrained'
import type { Neutrals, Unconstrained } from '../kinds/variance'
import { deriveMonad } from './minimal'
import {
  type ChainRecIf,
  errorsBehindArgument,
  type MonadErrorAt,
  type MovedError,
  type OneMore,
  passingErrors,
  withChainRec,
} from './transformer'

/** `(state: State) => M<[A, State]>`. Its parameters are M's leading ones (three at most), then `State`, then `A`. */
export interface StateT<M extends Types> extends TypeLambda {
  readonly arity: OneMore[Length<M>]
  readonly type: FromState<
    this['params'][3],
    Kind<M, [never, this['params'][0], this['params'][1], this['params'][2], [this['params'][4], this['params'][3]]]>
  >
}

// An alias for the reason that the registry's `Arrow` is one, with a parameter name that suits.
type FromState<State, Result> = [(state: State) => Result][0]

type Operations<M, Defaults extends Five> = {
  /** Runs a value of the base monad, and leaves the state alone. */
  readonly lift: <A, E = Defaults[3], R = Defaults[2], S = Defaults[1], State = Unconstrained>(
    ma: Kind<M, [never, S, R, E, A]>,
  ) => (state: State) => Kind<M, [never, S, R, E, [A, State]]>
  /** Gives the state. */
  readonly get: <State, E = Defaults[3], R = Defaults[2], S = Defaults[1]>() => (
    state: State,
  ) => Kind<M, [never, S, R, E, [State, State]]>
  /** Gives a function of the state. */
  readonly gets: <State, A, E = Defaults[3], R = Defaults[2], S = Defaults[1]>(
    f: (state: State) => A,
  ) => (state: State) => Kind<M, [never, S, R, E, [A, State]]>
  /** Replaces the state. */
  readonly put: <State, E = Defaults[3], R = Defaults[2], S = Defaults[1]>(
    this: Writable<State>,
    next: State,
  ) => (state: State) => Kind<M, [never, S, R, E, [void, State]]>
  /** Replaces the state with a function of it. */
  readonly modify: <State, E = Defaults[3], R = Defaults[2], S = Defaults[1]>(
    this: Writable<State>,
    f: (state: State) => State,
  ) => (state: State) => Kind<M, [never, S, R, E, [void, State]]>
}

/**
 * Adds a state to a monad, with `lift`, `get`, `gets`, `put` and `modify`. It is a ChainRec, and a MonadError, if the
 * base is. A handler starts from the state that `recover` started from.
 */
export const stateT = <M extends Types, Base = unknown>(
  base: Monad<M> & Base,
): Monad<StateT<M>> &
  WhenOpen<M, Operations<M, Nevers>, Operations<M, Neutrals<M>>> &
  ChainRecIf<Base, StateT<M>> &
  MonadErrorAt<StateT<M>, MovedError<M, Base>> => {
  requireMethods('stateT', base, 'of', 'map', 'chain')
  const { of, map, chain }: Monad<M> = base
  const instance: Monad<StateT<M>> & WhenOpen<M, Operations<M, Nevers>, Operations<M, Neutrals<M>>> = {
    ...deriveMonad<StateT<M>>({
      of: (a) => (state) => of(pairOf(a, state)),
      map: (f, fa) => (state) => map(([a, after]) => pairOf(f(a), after), fa(state)),
      chain: (f, fa) => (state) => chain(([a, after]) => f(a)(after), fa(state)),
    }),
    lift: (ma) => {
      mayGoUnread(ma)
      return (state) => map((a) => pairOf(a, state), ma)
    },
    get: () => (state) => of(pairOf(state, state)),
    gets: (f) => (state) => of(pairOf(f(state), state)),
    put: (next) => () => of(pairOf(nothing, next)),
    modify: (f) => (state) => of(pairOf(nothing, f(state))),
  }
  hinted(instance.chain, hintsBehindArgument(chain))
  const errors = passingErrors<MonadErrorAt<StateT<M>, MovedError<M, Base>>>(base, errorsBehindArgument)
  return withChainRec<M, Base, StateT<M>, typeof instance & typeof errors>(
    base,
    { ...instance, ...errors },
    ({ chainRec }) =>
      (step, seed) =>
      (initial) =>
        chainRec(
          (next, done, [a, state]) =>
            map(
              ([outcome, after]) =>
                outcome.done ? done(pairOf(outcome.value, after)) : next(pairOf(outcome.value, after)),
              step(Next, Done, a)(state),
            ),
          pairOf(seed, initial),
        ),
  )
}
