import type { $, Misfit, O } from 'hkt-land/fn'
import { exact } from '../exact'
import { tag, type Dup, type Id, type Json, type Link, type Shout, type Tag } from './fixtures'

type Shop = { items: readonly { id: Id; tags?: string[] }[]; pair: [1, { x: 2 }?]; rest: [1, ...string[]]; 2: 3 }

// Get
exact<$<O.Get<'items[0].id'>, Shop>, Id>()
exact<$<O.Get<'items.0.tags.number'>, Shop>, string | undefined>()
exact<$<O.Get<`items[${number}].id`>, Shop>, Id>()
exact<$<O.Get<'items[number].id.length'>, Shop>, number>()
exact<$<O.Get<'pair[1].x'>, Shop>, 2 | undefined>()
exact<$<O.Get<'pair.length'>, Shop>, 1 | 2>()
exact<$<O.Get<'pair[2]' | 'pair[-1]' | 'items[-1]' | 'items.x' | 'nope.x'>, Shop>, undefined>()
exact<$<O.Get<'rest[0]'>, Shop>, 1>()
exact<$<O.Get<'rest[9]'>, Shop>, string>()
exact<$<O.Get<'2' | 2>, Shop>, 3>()
exact<$<O.Get<'[1][0]'>, [0, [7]]>, 7>()
exact<$<O.Get<1>, readonly [7, 8]>, 8>()
exact<$<O.Get<1>, { '1': 8 }>, 8>()
exact<$<O.Get<Tag>, { [tag]: 1 }>, 1>()
exact<$<O.Get<''>, { a: 1 }>, { a: 1 }>()
exact<$<O.Get<''>, { '': 1 }>, 1>()
exact<$<O.Get<'number'>, { number: 1; 2: 3 }>, 1>()
exact<$<O.Get<'a.b'>, { a: 1; 'a.b': 2 }>, 2>()
exact<$<O.Get<'x.a[0].c'>, { x: { 'a[0]': { c: 2 } } }>, 2>()
exact<$<O.Get<'a.b'>, { a: { b: 1 } | { b: 2 } | { c: 3 } | null }>, 1 | 2 | undefined>()
exact<$<O.Get<'a.b.c'>, { a: Record<string, { c: 1 }> }>, 1>()
exact<$<O.Get<`a.${string}.c`>, { a: Record<string, { c: 1 }> }>, 1>()
exact<$<O.Get<'a.7'>, { a: Record<number, 1> }>, 1>()
exact<$<O.Get<'next.next.v'>, Link>, 1 | undefined>()
exact<$<O.Get<'a.b'>, { a: any }>, any>()
exact<$<O.Get<'a.b'>, { a: unknown }>, unknown>()
exact<$<O.Get<'a.b'>, { a: never }>, never>()
exact<$<O.Get<string>, Shop>, unknown>()
exact<$<O.Get<`pair.${string}`>, Shop>, unknown>()
exact<$<O.Get<any>, Shop>, any>()
exact<$<O.Get<never>, Shop>, never>()
// @ts-expect-error a path is no object
export type IsNoObject = $<O.Get, { a: 1 }, 'a'>

// An enum member is named by its value
enum Key {
  Zero,
  Text = 'text',
}
exact<$<O.Get<'0' | 0 | Key.Zero>, Record<Key, 1>>, 1>()
exact<$<O.Get<'text.a'>, Record<Key, { a: 1 }>>, 1>()
exact<$<O.Get<Key.Text>, { text: 1 }>, 1>()
exact<$<O.Update<'text', Dup>, Record<Key, 1>>, { 0: 1; text: [1, 1] }>()

// Update: records
exact<$<O.Update<'a.b', Dup>, { readonly a: { b?: 1; c: 2 }; d?: 3 }>, { readonly a: { b?: [1, 1]; c: 2 }; d?: 3 }>()
exact<$<O.Update<'a.b', 9>, { a?: { b: 1 } | null }>, { a?: { b: 9 } | null }>()
exact<$<O.Update<'a', 9>, { a: 1; k: 1 } | { k: 2 }>, { a: 9; k: 1 } | { a: 9; k: 2 }>()
exact<$<O.Update<'a' | 'b', 9>, { a: 1; b: 1 }>, { a: 9; b: 1 } | { a: 1; b: 9 }>()
exact<$<O.Update<'a.b', Dup>, {}>, { a: { b: [undefined, undefined] } }>()
exact<$<O.Update<'a.b', 9>, { a: 1 }>, { a: { b: 9 } }>()
exact<$<O.Update<'a.b', 9>, { a: unknown }>, { a: { b: 9 } }>()
exact<$<O.Update<'a.b', 9>, { a: any }>, { a: any }>()
exact<$<O.Update<'a.b', 9>, { a: Date }>, { a: Date & { b: 9 } }>()
exact<$<O.Update<'a.b', 9>, { 'a.b': 1 }>, { 'a.b': 9 }>()
exact<$<O.Update<'2', 9>, { 2: 1 }>, { 2: 9 }>()
exact<$<O.Update<Tag, 9>, { [tag]: 1 }>, { [tag]: 9 }>()
exact<$<O.Update<'a', any>, { a: 1 }>, { a: any }>()
exact<$<O.Update<'a', never>, { a: 1 }>, { a: never }>()
exact<$<O.Update<'a', unknown>, { a: 1 }>, { a: unknown }>()
exact<$<O.Update<'', O.Keys>, { a: 1 }>, 'a'>()
exact<$<O.Update<'next.v', 9>, Link>, { v: 1; next?: { v: 9; next?: Link } }>()
exact<$<O.Update<string, 9>, { a: 1 }>, unknown>()

// Update: index signatures
exact<$<O.Update<'a', Dup>, Record<string, 1>>, { [key: string]: 1 | [1, 1]; a: [1, 1] }>()
exact<$<O.Update<'a', 'x'>, { [key: string]: number; a: 1 }>, { [key: string]: number | 'x'; a: 'x' }>()
exact<$<O.Update<`r.${string}`, 9>, { r: Record<string, 1> }>, { r: { [key: string]: 1 | 9 } }>()

// Update: lists
exact<$<O.Update<'a[0]', 9>, { a: number[] }>, { a: number[] }>()
exact<$<O.Update<'[0].b', 9>, readonly { b: 1 }[]>, readonly ({ b: 1 } | { b: 9 })[]>()
exact<$<O.Update<'[number].b', 9>, readonly { b: 1 }[]>, readonly { b: 9 }[]>()
exact<$<O.Update<'number', Dup>, [1, 2?]>, [[1, 1], [2, 2]?]>()
exact<$<O.Update<number, 9>, [1, 2]>, [1 | 9, 2 | 9]>()
exact<$<O.Update<string, 9>, [1, 2]>, unknown>()
exact<$<O.Update<1, Dup>, readonly [1, 2, 3]>, readonly [1, [2, 2], 3]>()
exact<$<O.Update<0, 9>, [1, ...string[]]>, [9, ...string[]]>()
exact<$<O.Update<3, 9>, [1, ...string[]]>, [1, ...(string | 9)[]]>()
exact<$<O.Update<0, 9>, [...string[], 1]>, [...(string | 9)[], 1 | 9]>()
exact<$<O.Update<1, 9>, [1]>, [1, 9]>()
exact<$<O.Update<3, 9>, readonly [1]>, readonly [1, undefined, undefined, 9]>()
exact<$<O.Update<5000, 9>, [1]>, (1 | 9 | undefined)[]>()
exact<$<O.Update<'x', 9>, [1]>, [1] & { x: 9 }>()
exact<$<O.Update<'length', 9>, [1]>, never>()
type Shouted<X> = $<O.Update<'a[0].b', Shout>, X>
exact<Shouted<{ a: [{ b: 1 }] }>, Misfit<Shout, string, 1>>()
// @ts-expect-error the value is no text
export type IsNoText = $<O.Update<'a', Shout>, { a: 1 }>

// AllPaths
type ShopPaths =
  | '2'
  | 'items'
  | `items[${number}]`
  | `items[${number}].${'id' | 'tags' | `tags[${number}]`}`
  | 'pair'
  | 'pair[0]'
  | 'pair[1]'
  | 'pair[1].x'
  | 'rest'
  | `rest[${number}]`
exact<$<O.AllPaths, Shop>, ShopPaths>()
exact<$<O.AllPaths, { a: 1; 2: 3; [tag]: { x: 1 } }>, 'a' | '2'>()
exact<$<O.AllPaths, readonly [{ a: 1 }]>, '[0]' | '[0].a'>()
exact<$<O.AllPaths, { a: { b: 1 } | null } | { c: 1 }>, 'a' | 'a.b' | 'c'>()
exact<$<O.AllPaths, { d: Date; f: () => 1; m: Map<1, 1>; n: never }>, 'd' | 'f' | 'm' | 'n'>()
exact<$<O.AllPaths, { r: Record<string, 1>; u: unknown }>, 'r' | `r.${string}` | 'u' | `u.${string}`>()
exact<$<O.AllPaths, any>, string>()
exact<$<O.AllPaths, never>, never>()
exact<$<O.AllPaths, {}>, never>()

type Allows<X, Path> = Path extends $<O.AllPaths, X> ? true : false
type Six = 'next.next.next.next.next.next'
exact<Allows<Link, 'v' | 'next.v' | `${Six}.v` | `${Six}.${Six}.${Six}.v`>, true>()
exact<Allows<Link, 'w' | 'v.next' | `${Six}.w`>, false>()
type Bush = { [K in `k${0 | 1 | 2}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`]: Bush }
exact<Allows<Bush, 'k00' | 'k01.k29' | 'k01.k02.k03.k04'>, true>()
exact<Allows<Bush, 'k30' | 'k01.k30'>, false>()
exact<Allows<{ json: Json }, 'json.a[0].b' | 'json[0][1]'>, true>()

// `object` may have any key.
exact<$<O.Get<'a.b.c'>, { a: object }>, unknown>()
exact<$<O.Get<'a'>, {}>, undefined>()
exact<$<O.Get<'a'>, { b?: 1 }>, undefined>()
