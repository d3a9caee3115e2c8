// What the merges share: which keys an object is sure to have, and what it may hold at a key.
import type { Fields, MarkedOptional, Marks, NamedKeys, Spellings } from './keys'
import type { List } from './shapes'

/** What a spread copies. `null`, `undefined` and other primitives add nothing. */
export type OwnFields<T> = T extends List ? Fields<T> : T extends object ? T : {}

/** The keys of both. An intersection's key is optional only if it is so on each side that has it, as in a spread. */
export type JointKeys<A, B> = Marks<A> & Marks<B>

/** The keys that T is sure to have. */
export type CertainKeys<T> = [MarkedOptional<T>] extends [never]
  ? NamedKeys<T>
  : Exclude<NamedKeys<T>, MarkedOptional<T>>

/** Whether T is sure to have K, in either spelling. */
export type IsCertain<T, K> = K extends Spellings<CertainKeys<T>> ? true : false

/** The keys of T that K may be. The intersection finds them whichever side is an index signature. */
type KeysMeeting<T, K> = (Spellings<K> | (string extends K ? number : never)) & keyof T

/** What T may hold at K. Indexing with `never` would read an index signature. */
export type ValueMeeting<T, K> = [KeysMeeting<T, K>] extends [never] ? never : Required<T>[KeysMeeting<T, K>]
