import type { $, args, Constant, Fn, Match, Misfit, O, T, U } from 'hkt-land/fn'
import { exact } from '../exact'
import { tag, type Dup, type IsText, type Shout, type Tag } from './fixtures'

// Keys, values and entries
exact<$<O.Keys, { a?: 1; 2: 3; [tag]: 4 }>, 'a' | 2 | Tag>()
exact<$<O.Keys, readonly [7, 8?]>, 0 | 1>()
exact<$<O.Keys, [7, ...string[]]>, number>()
exact<$<O.Keys, []>, never>()
exact<$<O.Keys, any>, PropertyKey>()
exact<$<O.Keys, never>, never>()
exact<$<O.Keys<{ a: 1 }>>, 'a'>()
exact<$<O.Values, { a?: 1 } | { b: 2 }>, 1 | 2 | undefined>()
exact<$<O.Values, readonly [7, 8]>, 7 | 8>()
exact<$<O.Values, [7, ...string[], true]>, 7 | string | true>()
exact<$<O.Values, {}>, never>()
exact<$<O.Values, any>, any>()
exact<$<O.Entries, { a?: 1 }>, ['a', 1 | undefined]>()
exact<$<O.Entries, readonly [7, 8]>, [0, 7] | [1, 8]>()
exact<$<O.Entries, string[]>, [number, string]>()
exact<$<O.Entries, { a: 1 } | { b: 2 }>, ['a', 1] | ['b', 2]>()
exact<$<O.Entries, Record<string, 1>>, [string, 1]>()
exact<$<O.Entries, { [key: string]: number; a: 1 }>, [string, number] | [number, number] | ['a', 1]>()
exact<$<O.FromEntries, readonly ['a', 1] | ['a', 2] | [3, 4] | [Tag, 5]>, { a: 1 | 2; 3: 4; [tag]: 5 }>()
exact<$<O.FromEntries, [string, 1]>, { [key: string]: 1 }>()
exact<$<O.FromEntries, string[]>, { [key: string]: string }>()
exact<$<O.FromEntries, never>, {}>()
exact<$<O.Record<'a' | 1>, any>, { a: any; 1: any }>()
exact<$<O.Record<string, never>>, { [key: string]: never }>()
// @ts-expect-error a number has no keys
export type HasNoKeys = $<O.Keys, 42>
// @ts-expect-error entries come as a union, not as a tuple
export type AsATuple = $<O.FromEntries, [['a', 1], ['b', 2]]>

// Mapping values
exact<$<O.MapValues<Shout>, { readonly a?: 'x'; 2: 'y'; [tag]: 'z' }>, { readonly a?: 'X'; 2: 'Y'; [tag]: 'Z' }>()
exact<$<O.MapValues<args>, { a: 1 } | { b: 2 }>, { a: [1, 'a'] } | { b: [2, 'b'] }>()
exact<$<O.MapValues<O.Partial>, { k: { a: 1 } }>, { k: { a?: 1 } }>()
exact<$<O.MapValues<O.Assign<{ x: 0 }>>, { k: { a: 1 } }>, { k: { x: 0; a: 1 } }>()
exact<
  $<O.MapValues<Dup>, { a: any; b: never; c: unknown }>,
  { a: [any, any]; b: [never, never]; c: [unknown, unknown] }
>()
exact<$<O.MapValues<Dup>, readonly [1, ...2[]]>, readonly [[1, 1], ...[2, 2][]]>()
exact<$<O.MapValues<Dup>, Record<string, 1>>, { [key: string]: [1, 1] }>()
type Shouted<X> = $<O.MapValues<Shout>, X>
exact<Shouted<{ a: 'x'; b?: 1 }>, Misfit<Shout, string, 1>>()
type Shown<X> = $<O.MapValues<Match<[Match.With<1, Shout>, Match.With<2, unknown>]>>, X>
exact<Shown<{ a: 1; b: 2 }>, Misfit<Shout, string, 1>>()
// @ts-expect-error one value is no text
export type IsNoText = $<O.MapValues<Shout>, { a: 'x'; b: 1 }>

// Renaming keys
exact<$<O.MapKeys<Shout>, { readonly a?: 1; 2: 3; [tag]: 4 }>, { readonly A?: 1; 2: 3; [tag]: 4 }>()
exact<$<O.MapKeys<U.Exclude<'a'>>, { a: 1; b: 2 }>, { b: 2 }>()
exact<$<O.MapKeys<Dup>, { a: 1 }>, {}>()
exact<$<O.MapKeys<Constant<'k'>>, { a: 1; b: 2 }>, { k: 1 | 2 }>()
exact<$<O.MapKeys<Shout>, { a: { b: 1 } } | { c: 2 }>, { A: { b: 1 } } | { C: 2 }>()
exact<$<O.SnakeCase, { readonly aB?: { cD: 1 }; 2: 3; [tag]: 4 }>, { readonly a_b?: { cD: 1 }; 2: 3; [tag]: 4 }>()
exact<$<O.CamelCase, { [key: string]: 1; a_b: 1 }>, { [key: string]: 1; aB: 1 }>()
exact<$<O.KebabCase, { parseHTMLPage: 1 }>, { 'parse-html-page': 1 }>()
// @ts-expect-error keys are no tuples
export type AreNoTuples = $<O.MapKeys<T.Reverse>, { a: 1 }>
// @ts-expect-error text is no object
export type IsNoObject = $<O.CamelCase, 'a_b'>

// Choosing fields
exact<$<O.Pick<'a'>, { a?: 1; b: 2 }>, { a?: 1 }>()
exact<$<O.Pick<'2' | 3 | Tag>, { 2: 0; '3': 0; 4: 0; [tag]: 0 }>, { 2: 0; '3': 0; [tag]: 0 }>()
exact<$<O.Pick<`on${string}`>, { onTap: 1; id: 2 }>, { onTap: 1 }>()
exact<$<O.Pick<0>, readonly [7, 8]>, { readonly 0: 7 }>()
exact<$<O.Pick<'a' | 'b'>, { [key: string]: number; a: 1 }>, { a: 1; b?: number }>()
exact<$<O.Pick<string>, Record<string, 1>>, { [key: string]: 1 }>()
exact<$<O.Pick<'a'>, any>, { a?: any }>()
exact<$<O.Pick<never>, { a: 1 }>, {}>()
exact<$<O.Pick<any>, { a: 1 }>, { a: 1 }>()
exact<$<O.Omit<'b'>, { readonly a?: 1; b: 2 }>, { readonly a?: 1 }>()
exact<$<O.Omit<'x'>, { k: 1; a: 1; x: 0 } | { k: 2; b: 2; x: 0 }>, { k: 1; a: 1 } | { k: 2; b: 2 }>()
exact<$<O.Omit<'b'>, { [key: string]: number; a: 1; b: 2 }>, { [key: string]: number; a: 1 }>()
exact<$<O.Omit<'b'>, { a: 1 } & { b: 2; c: 3 }>, { a: 1; c: 3 }>()
exact<$<O.Omit<'b'>, never>, never>()
exact<
  $<O.PickBy<IsText>, { readonly a?: 'x'; b: 1; readonly c: 'x' | 1 }>,
  { readonly a?: 'x'; readonly c?: 'x' | 1 }
>()
exact<$<O.OmitBy<IsText>, { a?: 'x'; readonly b?: 1; c: 'x' | 1 }>, { readonly b?: 1; c?: 'x' | 1 }>()
exact<$<O.PickBy<IsText>, { a: 'x'; n: 1 } | { b: 'y' }>, { a: 'x' } | { b: 'y' }>()
exact<$<O.PickBy<Constant<never>>, { a: 1 }>, {}>()
exact<$<O.OmitBy<Constant<never>>, { a: 1 }>, { a: 1 }>()
interface KeyIsA extends Fn {
  return: this['arg1'] extends 'a' ? true : false
}
exact<$<O.PickBy<KeyIsA>, { a: 1; b: 2 }>, { a: 1 }>()
// @ts-expect-error Dup is no predicate
export type IsNoPredicate = $<O.PickBy<Dup>, { a: 1 }>
// @ts-expect-error the key stays optional
exact<$<O.Pick<'a'>, { a?: 1 }>, { a: 1 | undefined }>()
