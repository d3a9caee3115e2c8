import type { IsAny, Spread } from '../../types/index'
import type { IsWideKey, NamedKeys, Spellings } from '../../types/support/keys'
import type { OwnFields } from '../../types/support/overlay'
import type { Flat } from '../../types/support/shapes'

export type Assigned<Objects, Merged = {}> = Objects extends readonly [infer First, ...infer Rest]
  ? Rest extends []
    ? SpreadLast<Merged, First>
    : Assigned<Rest, Spread<Merged, First>>
  : Merged

type SpreadLast<Merged, Last> = Last extends unknown ? WithReadonlyOf<Spread<Merged, Last>, OwnFields<Last>> : never

/** A key of an intersection is readonly only if it is so in each part that has it. The later parts add nothing else. */
// prettier-ignore
type WithReadonlyOf<T, Last> =
  T extends unknown
    ? IsAny<T> extends true ? T
      : Flat<
          & Readonly<T>
          & { [K in keyof Last]?: unknown }
          & { [K in keyof T as Exclude<K, Spellings<KeysIn<Last, K>>>]?: unknown }
        >
    : never

/** A named key is not Last's just because an index signature of Last covers it. */
type KeysIn<Last, K> = IsWideKey<K & PropertyKey> extends true ? keyof Last : NamedKeys<Last>
