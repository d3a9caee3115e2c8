import type { IsAny } from '../core/fn'
import type { Fields, Flat, NamedKeys, Present, Spellings } from './shapes'

type RequiredKeys<T, K extends PropertyKey = NamedKeys<T>> = K extends unknown
  ? T extends { [_ in K]: unknown }
    ? K
    : never
  : never

/** What `T` may hold at `K`. The intersection of keys finds the overlap whichever side is an index signature. */
type Overlap<T, K> = Present<T, (Spellings<K> | (string extends K ? number : never)) & keyof T>

/** A key that the later object may lack keeps the earlier one's modifiers, and holds either value. */
type Overlaid<Earlier, Later, Overwritten = Spellings<RequiredKeys<Later>>> = Flat<
  { [K in keyof Earlier as Exclude<K, Overwritten>]: Earlier[K] | Overlap<Later, K> } & {
    [K in keyof Later as K extends Overwritten ? K : Exclude<K, Spellings<NamedKeys<Earlier>>>]:
      Later[K] | (K extends Overwritten ? never : Overlap<Earlier, K>)
  }
>

/** With no key in common an intersection says it all, at a fraction of the cost. */
type Spread<Earlier, Later> = [Spellings<keyof Earlier> & Spellings<keyof Later>] extends [never]
  ? Flat<Earlier & Later>
  : Overlaid<Earlier, Later>

/** The type of `{ ...earlier, ...later }`, for each pair of members. */
export type Merge<Earlier, Later> =
  IsAny<Earlier | Later> extends true
    ? Earlier | Later
    : Earlier extends unknown
      ? Later extends unknown
        ? Spread<OwnFields<Earlier>, OwnFields<Later>>
        : never
      : never

type OwnFields<T> = T extends object ? Fields<T> : {}

export type MergeAll<Objects, Merged = {}> = Objects extends readonly [infer First, ...infer Rest]
  ? MergeAll<Rest, Merge<Merged, First>>
  : Merged
