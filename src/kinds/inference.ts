/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` passes every constraint */
import type { IsAssignable, Same, Undeferred } from './compare'
import type { Kind } from './kind'
import type { Five, Nevers, Overlay } from './positions'
import type { UrisWithReader } from './registry'
import type { IfOut, Neutrals } from './variance'

// Each type here gives five arguments with which F accepts `Value`, or `unknown` if it finds none. Not `never`, so that
// while `Value` is a type variable nothing is assumed of its arguments.

/** The best reading of a value as a whole. */
export type ArgumentsOf<F, Value> =
  Inferred<F, Value, OfferFor<F>> extends infer Found extends Five
    ? Found
    : ByReader<F, Value> extends infer Found extends Five
      ? Found
      : Inferred<F, Value, NoOffer>

/**
 * A narrowed value such as `Right<number>` says nothing of its other slot, and inference would settle for `unknown`.
 * So each covariant slot is offered `never` as a second candidate, which any real one absorbs.
 */
export type Inferred<F, Value, Offer = FirmOffer> = [Undeferred<Value>, Nevers] extends [
  Undeferred<Kind<F, [infer T, infer S, infer R, infer E, infer A]>>,
  [
    IfOut<F, 5, infer T & Offer>,
    IfOut<F, 4, infer S & Offer>,
    IfOut<F, 3, infer R & Offer>,
    IfOut<F, 2, infer E & Offer>,
    IfOut<F, 1, infer A & Offer>,
  ],
]
  ? [T, S, R, E, A]
  : unknown

// A candidate that is inferred through an intersection or a conditional type, as a constrained argument is, ranks below
// a plain one. A firm offer would beat it, so there the offer goes through an intersection too.
type FirmOffer = unknown
type WeakOffer = {}
export type NoOffer = never

type OfferFor<F, Value = Kind<F, [any, any, any, any, any]>> =
  Same<Inferred<F, Value, FirmOffer>, Inferred<F, Value, WeakOffer>> extends true ? FirmOffer : WeakOffer

/** By F's entry in `HktTypeParams`, if it has one and the answer holds. */
type ByReader<F, Value> = F extends UrisWithReader
  ? Confirmed<F, Value, Overlay<Neutrals<F>, Extract<HktLandTypeParams<Value>[F], readonly unknown[]>>>
  : unknown

/** `Args`, if F accepts `Value` with them. */
export type Confirmed<F, Value, Args extends Five, Otherwise = unknown> = [Args] extends [never]
  ? Otherwise
  : IsAssignable<Value, Kind<F, Args>> extends true
    ? Args
    : Otherwise
