import type { Alt } from '../classes/alt'
import { mayGoUnread } from '../classes/may-go-unread'
import type { Monad } from '../classes/monad'
import { requireMethods } from '../classes/require-methods'
import { Done, Next } from '../classes/tail-recursion'
import { hinted, hintsOf } from '../combinators/hints'
import { deriveMonad } from '../derive/minimal'
import { type ChainRecIf, withChainRec } from '../derive/transformer'
import type { Length, WhenOpen } from '../kinds/arity'
import type { Option } from '../kinds/everyday'
import type { Kind } from '../kinds/kind'
import type { Five, Nevers } from '../kinds/positions'
import type { TypeLambda, Types } from '../kinds/registry'
import type { Neutrals } from '../kinds/variance'
import { some } from './cases'
import { absent, option } from './option'

/** `M<Option<A>>`. Its parameters are those of M. */
export interface OptionT<M extends Types> extends TypeLambda {
  readonly arity: Length<M>
  readonly type: Kind<
    M,
    [this['params'][0], this['params'][1], this['params'][2], this['params'][3], Option<this['params'][4]>]
  >
}

type Operations<M, Defaults extends Five> = {
  /** Runs a value of the base monad, whose result is then present. */
  readonly lift: <A, E = Defaults[3], R = Defaults[2], S = Defaults[1], T = Defaults[0]>(
    ma: Kind<M, [T, S, R, E, A]>,
  ) => Kind<M, [T, S, R, E, Option<A>]>
  /** Goes on or stops as an Option does, with no effect of the base monad. */
  readonly fromOption: <A, E = Defaults[3], R = Defaults[2], S = Defaults[1], T = Defaults[0]>(
    value: Option<A>,
  ) => Kind<M, [T, S, R, E, Option<A>]>
}

/**
 * Adds absence to a monad, with `lift` and `fromOption`. Unlike `composeMonad(M, nullable)` it is lawful for every
 * element, `undefined` too. It is a ChainRec if the base is.
 */
export const optionT = <M extends Types, Base = unknown>(
  base: Monad<M> & Base,
): Monad<OptionT<M>> &
  Alt<OptionT<M>> &
  WhenOpen<M, Operations<M, Nevers>, Operations<M, Neutrals<M>>> &
  ChainRecIf<Base, OptionT<M>> => {
  requireMethods('optionT', base, 'of', 'map', 'chain')
  const { of, map, chain }: Monad<M> = base
  const lazyAlt = <A, E, R, S, T>(
    first: Kind<M, [T, S, R, E, Option<A>]>,
    second: () => Kind<M, [T, S, R, E, Option<A>]>,
  ) => chain((found) => (found._tag === 'None' ? second() : of<Option<A>, E, R, S, T>(found)), first)

  const instance: Monad<OptionT<M>> & Alt<OptionT<M>> & WhenOpen<M, Operations<M, Nevers>, Operations<M, Neutrals<M>>> =
    {
      ...deriveMonad<OptionT<M>>({
        of: (a) => of(some(a)),
        map: (f, fa) => map((found) => option.map(f, found), fa),
        chain: (f, fa) => chain((found) => (found._tag === 'None' ? of(absent()) : f(found.value)), fa),
      }),
      alt: hinted(
        (first, second) => {
          const fallback = mayGoUnread(second)
          return lazyAlt(first, () => fallback)
        },
        { lazyAlt },
      ),
      lift: (ma) => map(some, ma),
      fromOption: (value) => of(value),
    }
  hinted(instance.chain, hintsOf(base.chain))
  return withChainRec<M, Base, OptionT<M>, typeof instance>(
    base,
    instance,
    ({ chainRec }) =>
      (step, seed) =>
        chainRec(
          (next, done, a) =>
            map(
              (found) =>
                found._tag === 'None'
                  ? done(absent())
                  : found.value.done
                    ? done(some(found.value.value))
                    : next(found.value.value),
              step(Next, Done, a),
            ),
          seed,
        ),
  )
}
