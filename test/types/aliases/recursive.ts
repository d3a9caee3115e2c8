// On a recursive type a deep result has a name, and still compares by its members.
import type { DeepMerge, DeepNullable, DeepPartial, DeepReadonly } from 'hkt-land/types'
import { exact } from '../exact'

type Rose<X> = { value: X; rest: Rose<X>[] }
type Nest<X> = X | Nest<X>[]
type Trie<X> = Map<string, Trie<X> | X>
type FrozenRose<X> = { readonly value: X; readonly rest: readonly FrozenRose<X>[] }
type Chain = { next?: Chain; id: 1 }

exact<DeepReadonly<Rose<1>>, FrozenRose<1>>()
exact<DeepPartial<Rose<1>>['value'], 1 | undefined>()
exact<DeepMerge<{ top: Chain }, { top: Chain }>['top']['id'], 1>()

export const widened = (rose: DeepReadonly<Rose<1>>): DeepReadonly<Rose<number>> => rose
export const widenedList = (nest: DeepReadonly<Nest<1>>): DeepReadonly<Nest<number>> => nest
export const widenedMap = (trie: DeepReadonly<Trie<1>>): DeepReadonly<Trie<number>> => trie
export const moreNullish = (rose: DeepNullable<Rose<1>, null>): DeepNullable<Rose<1>> => rose
export const generic = <X>(rose: DeepReadonly<Rose<X>>): DeepReadonly<X> | undefined => rose.rest[0]?.value

// @ts-expect-error a number is no 1
export const narrowed = (rose: DeepReadonly<Rose<number>>): DeepReadonly<Rose<1>> => rose
// @ts-expect-error nor in a list
export const narrowedList = (nest: DeepReadonly<Nest<number>>): DeepReadonly<Nest<1>> => nest
// @ts-expect-error nor in a Map
export const narrowedMap = (trie: DeepReadonly<Trie<number>>): DeepReadonly<Trie<1>> => trie
// @ts-expect-error it is readonly at every depth
export const written = (rose: DeepReadonly<Rose<1>>) => rose.rest.forEach((child) => (child.value = 1))
