import type { Length } from './arity'
import type { Undeferred, Same } from './compare'
import type { UnimportedUris } from './everyday'
import type { Kind } from './kind'
import type { Five, Last, Nevers, Overlay } from './positions'
import type { ReadByEntry, Uris, UrisWithReader } from './registry'
import type { Slots } from './slots'
import type { Widest } from './variance'

/**
 * The URI of the constructor that built the value type `T`, or `never`. When several entries match:
 * one that accepts every type (such as `js/Nullable`) never wins; yours beats a built-in; the most specific beats the
 * rest; and a tie gives the union.
 */
export type TypeToUri<T> = 0 extends 1 & T ? never : [T] extends [never] ? never : Winner<Matches<T, Candidates<T>>>

// It waits for `T`, or checking this file would work out the variance of every entry.
type Candidates<T> = [T] extends [unknown] ? Exclude<Uris, UnimportedUris> : never

type Matches<T, Uri> = Uri extends unknown
  ? Undeferred<Unregistered> extends Undeferred<AnyValue<Uri>>
    ? never
    : Recognises<Uri, T> extends true
      ? Uri
      : never
  : never

declare const unregistered: unique symbol
interface Unregistered {
  readonly [unregistered]: true
}

type AnyValue<Uri> = Kind<Uri, Widest<Uri>>

type Recognises<Uri, T> = Uri extends UrisWithReader
  ? Found<ReadByEntry<Uri, T>>
  : Undeferred<T> extends Undeferred<AnyValue<Uri>>
    ? Found<Slots<Uri, T>>
    : false

type Found<Params> = [Params] extends [never] ? false : true

type Winner<Found, Own = Exclude<Found, `js/${string}` | `hkt-land/${string}`>> = MostSpecific<
  [Own] extends [never] ? Found : Own
>

type MostSpecific<Uri, Rivals = Uri> = Uri extends unknown ? (true extends Narrower<Rivals, Uri> ? never : Uri) : never

type Narrower<Rival, Uri> = Rival extends unknown
  ? Undeferred<AnyValue<Uri>> extends Undeferred<AnyValue<Rival>>
    ? false
    : Undeferred<AnyValue<Rival>> extends Undeferred<AnyValue<Uri>>
      ? true
      : false
  : never

/** The five arguments of `T` as a value of `Uri`: from its `HktTypeParams` entry if it has one, else inferred. */
export type SlotsByEntry<Uri, T> = Uri extends UrisWithReader
  ? ReadByEntry<Uri, T> extends infer Given extends readonly unknown[]
    ? FillHoles<Overlay<Nevers, Given>, Slots<Uri, T>>
    : never
  : Slots<Uri, T>

// An entry can only guess at a slot that a narrowed value does not mention. `Slots` knows that it is `never`.
type FillHoles<Given extends Five, Inferred extends Five> = [Inferred] extends [never]
  ? Given
  : [
      FillHole<Given[0], Inferred[0]>,
      FillHole<Given[1], Inferred[1]>,
      FillHole<Given[2], Inferred[2]>,
      FillHole<Given[3], Inferred[3]>,
      FillHole<Given[4], Inferred[4]>,
    ]

// The first test gives generic arguments an answer at once.
type FillHole<Given, Inferred> = Same<Given, Inferred> extends true ? Given : [Inferred] extends [never] ? never : Given

/** The arguments of a registered value type. */
export type ParamsOf<T, Uri = TypeToUri<T>> = Uri extends unknown ? Last<SlotsByEntry<Uri, T>, Length<Uri>> : never
