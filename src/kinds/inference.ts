/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` passes every constraint */
import type { Fits, Same, Undeferred } from './compare'
import type { HoldsAny } from './from-any'
import type { Kind } from './kind'
import type { Five, Nevers, Overlay, Slot } from './positions'
import type { IfKnown } from './refusal'
import type { ReadByEntry, UrisWithReader } from './registry'
import type { Empties, IfOut, Neutrals, Top } from './variance'

/**
 * Five arguments with which F accepts `Value` as a whole, or `unknown` if none are found. Not `never`, so that while
 * `Value` is a type variable nothing is assumed of its arguments.
 */
export type ArgumentsOf<F, Value> =
  Confirmed<
    F,
    Value,
    Guessed<F, Value, IsConstrained<F> extends true ? WeakOffer : FirmOffer>
  > extends infer Found extends Five
    ? ThroughAny<F, Value, Found, Guessed<F, Value, NoOffer>>
    : ByReader<F, Value> extends infer Found extends Five
      ? Found
      : Confirmed<F, Value, Guessed<F, Value, NoOffer>>

/**
 * The same by inference alone, which also serves an open F, and a `Value` that is a type variable.
 *
 * A narrowed value such as `Right<number>` says nothing of its other slot, and inference would settle for `unknown`.
 * So each covariant slot is offered `never` as a second candidate, which any real one absorbs.
 */
export type Inferred<F, Value> = [Undeferred<Value>, Nevers] extends [
  Undeferred<Kind<F, [infer T, infer S, infer R, infer E, infer A]>>,
  Offers<F, FirmOffer, infer T, infer S, infer R, infer E, infer A>,
]
  ? [T, S, R, E, A]
  : unknown

/** What inference finds, whether or not the value then fits: the `{}` makes the test hold. */
export type Guessed<F, Value, Offer> = [Value, Undeferred<Value>, Nevers] extends [
  unknown,
  Undeferred<Kind<F, [infer T, infer S, infer R, infer E, infer A]>> | {},
  Offers<F, Offer, infer T, infer S, infer R, infer E, infer A>,
]
  ? [T, S, R, E, A]
  : never

type Offers<F, Offer, T, S, R, E, A> = [
  IfOut<F, 5, T & Offer>,
  IfOut<F, 4, S & Offer>,
  IfOut<F, 3, R & Offer>,
  IfOut<F, 2, E & Offer>,
  IfOut<F, 1, A & Offer>,
]

// A candidate that is inferred through an intersection or a conditional type, as a constrained argument is, ranks below
// a plain one. A firm offer would beat it, so there the offer goes through an intersection too.
type FirmOffer = unknown
type WeakOffer = {}
export type NoOffer = never

/** Whether F's entry puts a constraint on a covariant argument. */
export type IsConstrained<F, Value = Kind<F, [any, any, any, any, any]>> =
  Same<Guessed<F, Value, FirmOffer>, Guessed<F, Value, WeakOffer>> extends true ? false : true

type Confirmed<F, Value, Args extends Five> = [Args] extends [never]
  ? unknown
  : Fits<Value, Kind<F, Args>> extends true
    ? Args
    : unknown

/** By F's entry in `HktTypeParams`, if it has one. */
type ByReader<F, Value> = F extends UrisWithReader
  ? Confirmed<F, Value, Overlay<Neutrals<F>, Extract<ReadByEntry<F, Value>, readonly unknown[]>>>
  : unknown

/**
 * Nothing is inferred from an `any` inside a value, as in `Promise<any>` for a `Promise<Either<E, A>>`, so the offer
 * wins there too. But such a value has room for any argument, where a narrowed one has none. So has one that
 * leaves out an optional field, hence the search for the `any`.
 */
type ThroughAny<F, Value, Found extends Five, Unoffered extends Five> = [
  Reopened<F, 5, Value, Found, Found[0], Unoffered[0]>,
  Reopened<F, 4, Value, Found, Found[1], Unoffered[1]>,
  Reopened<F, 3, Value, Found, Found[2], Unoffered[2]>,
  Reopened<F, 2, Value, Found, Found[3], Unoffered[3]>,
  Reopened<F, 1, Value, Found, Found[4], Unoffered[4]>,
]

// The first test also answers for a transformer over an open monad, where the second would wait.
type Reopened<F, At extends Slot, Value, Found extends Five, Argument, Unoffered> =
  Same<Argument, Unoffered> extends true
    ? Argument
    : Empties<F, At, any> extends true
      ? Argument
      : [Argument, HasRoomFor<Kind<F, Replaced<Found, At, Top<F, At>>>, Value>] extends [never, true]
        ? IfKnown<HoldsAny<Value>, Top<F, At>, never>
        : Argument

type HasRoomFor<Cases, Value> = true extends (Cases extends unknown ? Fits<Cases, Value> : never) ? true : false

type Replaced<Args extends Five, At, X> = [
  At extends 5 ? X : Args[0],
  At extends 4 ? X : Args[1],
  At extends 3 ? X : Args[2],
  At extends 2 ? X : Args[3],
  At extends 1 ? X : Args[4],
]
