// A declaration file cannot spell a recursive type that has no name, and the compiler then writes `any` for its inner
// levels. So a deep type gives a record that recurs a name, which `internal` exports. All others stay plain in hovers.
//
// Those names take `in out` parameters, since the compiler would need a million instantiations to measure their
// variance. A last one that is `void` makes it compare two such types by their members all the same.
import type { Primitive } from '../basics'
import type { Contents } from './collections'
import type { OnceKnown } from './once-known'
import type { IsSurely } from './pending'
import type { IsRecord, List } from './shapes'

// What nests records no deeper than the number says. Written out, these cost no instantiation to compare with.
type Depth1 = Primitive | { [key: string]: Primitive }
type Depth2 = Primitive | { [key: string]: Depth1 }
type Depth3 = Primitive | { [key: string]: Depth2 }
type Depth4 = Primitive | { [key: string]: Depth3 }
type Depth5 = Primitive | { [key: string]: Depth4 }
type Depth6 = Primitive | { [key: string]: Depth5 }
type Depth7 = Primitive | { [key: string]: Depth6 }
type Depth8 = Primitive | { [key: string]: Depth7 }
type Depth9 = Primitive | { [key: string]: Depth8 }
type Depth10 = Primitive | { [key: string]: Depth9 }
type Depth11 = Primitive | { [key: string]: Depth10 }
type Depth12 = Primitive | { [key: string]: Depth11 }
type Depth13 = Primitive | { [key: string]: Depth12 }
type Depth14 = Primitive | { [key: string]: Depth13 }
type Depth15 = Primitive | { [key: string]: Depth14 }
type Depth16 = Primitive | { [key: string]: Depth15 }

/** T as nothing but nested records, where a shallow literal type or a type parameter is a leaf. */
type Nesting<Known, T> =
  IsSurely<Known, T | null extends Depth4 ? false : true> extends true ? NestingOfEach<Known, T> : null

// prettier-ignore
type NestingOfEach<Known, T> =
  T extends Primitive ? null
  : IsRecord<T> extends true ? { [K in keyof T]: Nesting<Known, T[K]> }
  : T extends List ? { item: Nesting<Known, T[number]> }
  : { [K in keyof Contents<T>]: Nesting<Known, Contents<T>[K]> }

interface Measured<in out Known, in out T> {
  [whileGeneric: PropertyKey]: boolean
  recurs: NestingOfEach<Known, T> extends Depth16 ? false : true
}

/**
 * Whether the record T nests more than 16 deep, as one that recurs does. The first test settles most literal types.
 * Known must be generic where this is written: see `IsSurely`.
 */
export type Recurs<Known, T> =
  IsSurely<Known, T extends Depth4 ? false : true> extends true
    ? Measured<Known, T>[OnceKnown<T, { recurs: 0 }>]
    : false

/** Whether T is a record that a deep type must give a name. */
export type NeedsName<T> = IsRecord<T> extends true ? Recurs<IsRecord<T>, T> : false
