import type { Kind } from './kind'
import type { SlotsByEntry, TypeToUri } from './lookup'
import type { Nevers, Overlay } from './positions'

/**
 * The constructor that built `T`, applied again with new last arguments: `Reapply<Either<E, number>, [string]>` is
 * `Either<E, string>`. `null` and `undefined` stay, and a type with no registered constructor is replaced by the last
 * argument. `TypeToUri` chooses the constructor.
 */
export type Reapply<T, Args extends NewArguments> = 0 extends 1 & T
  ? Replacement<Args>
  : Extract<T, null | undefined> | Rebuilt<Exclude<T, null | undefined>, Args>

type NewArguments = readonly [unknown, unknown?, unknown?, unknown?, unknown?]

// The whole type is tried first, since the members of `Either<E, A>` each know only half of it.
type Rebuilt<T, Args extends NewArguments, Uri = TypeToUri<T>> = [Uri] extends [never]
  ? EachMember<T, Args>
  : Again<Uri, T, Args>

type EachMember<T, Args extends NewArguments> = T extends unknown
  ? [TypeToUri<T>] extends [never]
    ? Replacement<Args>
    : Again<TypeToUri<T>, T, Args>
  : never

type Again<Uri, T, Args extends NewArguments> = Uri extends unknown
  ? Kind<Uri, Overlay<SlotsByEntry<Uri, T>, Args>>
  : never

type Replacement<Args extends NewArguments> = Overlay<Nevers, Args>[4]
