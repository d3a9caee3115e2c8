import type { IsAny } from '../../types/index'
import type { List } from '../../types/support/shapes'
import type { Fn } from '../core/fn'
import type { Expect, MisfitIn } from '../core/misfit'
import type { Run } from '../core/run'
import type { IsOpen, Leading, Several, Trailing } from './shape'
import type { Concatenated } from './transform'

type KeyOf<F extends Fn, X> = Expect<F, PropertyKey, IsAny<Run<F, X>> extends true ? PropertyKey : Run<F, X>>

type EntryOf<F extends Fn, X> = X extends unknown ? [key: KeyOf<F, X>, item: X] : never

type Entry = [key: unknown, item: unknown]

/** Each item beside its key. The members of a union may have different keys. */
type Entries<F extends Fn, T> = { [I in keyof T]: [T[I]] extends [never] ? [KeyOf<F, never>, never] : EntryOf<F, T[I]> }

/** An object makes no difference between the keys 1 and '1'. */
type Name<Key> = Key extends number ? `${Key}` : Key

/** Key, if it is one known key. A wide one makes an index signature, which `{}` satisfies. */
type Certain<Key, All = Key> = Key extends PropertyKey
  ? [All] extends [Key]
    ? {} extends Record<Key, 0>
      ? never
      : Key
    : never
  : never

type ItemsUnder<Key, E extends Entry> = E extends unknown
  ? [Name<E[0]> & Name<Key>] extends [never]
    ? never
    : E[1]
  : never

type Row<Key, E extends Entry> = [Name<Key>] extends [Name<Certain<E[0]>>] ? [E[1]] : Several<ItemsUnder<Key, E>>

type Group<Key, Es extends Entry[]> = Concatenated<{ [I in keyof Es]: Row<Key, Es[I]> }>

type CertainKeys<Es extends Entry[]> = { [I in keyof Es]: Certain<Es[I][0]> }[number]

/** A mapped type loses a key that is given as both a number and a string. */
type OneSpelling<Key, All> = Extract<Key extends number ? (Name<Key> extends All ? Name<Key> : Key) : Key, PropertyKey>

type Frame<All, Sure> = Record<OneSpelling<Sure, All>, unknown> &
  Partial<Record<Exclude<OneSpelling<All, All>, OneSpelling<Sure, All>>, unknown>>

type Groups<Es extends Entry[], Keys> = { [Key in keyof Keys]: Group<Key, Es> } & {}

type Grouped<Es> = Es extends Entry[]
  ? [MisfitIn<Es[number][0]>] extends [never]
    ? Groups<
        Es,
        Frame<
          Es[number][0],
          CertainKeys<Extract<IsOpen<Es> extends true ? [...Leading<Es>, ...Trailing<Es>] : Es, Entry[]>>
        >
      >
    : MisfitIn<Es[number][0]>
  : never

/** Takes `Variants`. */
export type GroupedBy<F extends Fn, T extends List> = Grouped<Entries<F, T>>
