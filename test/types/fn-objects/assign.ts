import type { $, O } from 'hkt-land/fn'
import { exact } from '../exact'
import { tag } from './fixtures'

exact<$<O.Assign<{ a: string }, { a: number }>>, { a: number }>()
exact<$<O.Assign<{ a: 1 }, { a: 2 }>>, { a: 2 }>()
exact<$<O.Assign<{ a: 1 }, { b: 2 }, { c: 3 }, { d: 4 }, { a: 5 }>>, { a: 5; b: 2; c: 3; d: 4 }>()
exact<$<O.Assign, { a: 1 }, { b: 2 }, { a: 3 }>, { a: 3; b: 2 }>()
exact<$<O.Assign<{ readonly a?: 1 }>, { readonly b?: 2 }>, { a?: 1; readonly b?: 2 }>()
exact<$<O.Assign<{ readonly a?: 1 }>, { a: 2 }>, { a: 2 }>()
exact<$<O.Assign<{ 1: 'a'; [tag]: 1 }>, { '1': 'b'; [tag]: 2 }>, { '1': 'b'; [tag]: 2 }>()
exact<$<O.Assign<{ toString: 1 }>, { toString: () => string }>, { toString: () => string }>()

// A later key that may be absent
exact<$<O.Assign<{ a: 1 }>, { a?: 2 }>, { a: 1 | 2 }>()
exact<$<O.Assign<{ a?: 1 }>, { a?: 2 }>, { a?: 1 | 2 }>()
exact<$<O.Assign<{ a: 1 }>, { a: 2 | undefined }>, { a: 2 | undefined }>()
exact<$<O.Assign<{ a: 1 }>, Record<string, 2>>, { [key: string]: 1 | 2; a: 1 | 2 }>()
exact<$<O.Assign<Record<string, 1>>, { a: 2 }>, { [key: string]: 1 | 2; a: 2 }>()
exact<$<O.Assign<Record<string, 1>>, Record<string, 2>>, { [key: string]: 1 | 2 }>()
exact<$<O.Assign<Record<string, 1>>, { a?: 2 }>['a'], 1 | 2 | undefined>()

// Unions, and what is not a record
exact<
  $<O.Assign<{ a: 1 } | { b: 1 }>, { a: 2 } | { c: 2 }>,
  { a: 2 } | { a: 1; c: 2 } | { b: 1; a: 2 } | { b: 1; c: 2 }
>()
exact<$<O.Assign<{ a: 1 }>, { b: 2 } | undefined>, { a: 1; b: 2 } | { a: 1 }>()
exact<$<O.Assign<{ a: 1 }>, [7]>, { a: 1; 0: 7 }>()
exact<$<O.Assign<{ a: any; b: 1 }>, { b: never; c: unknown }>, { a: any; b: never; c: unknown }>()
exact<$<O.Assign<{ a: 1 }>, any>, any>()
exact<$<O.Assign<{ a: 1 }>, never>, never>()
// @ts-expect-error a number has no fields
export type HasNoFields = $<O.Assign<{ a: 1 }>, 42>

// Only the last object keeps its readonly, and an index signature covers only its own keys
exact<$<O.Assign, { readonly a: 1 }, { b: 2 }>, { a: 1; b: 2 }>()
exact<$<O.Assign<Readonly<Record<string, 1>>>, readonly [1]>, { [key: string]: 1; readonly 0: 1 }>()
exact<$<O.Assign<{ a: 1; readonly b: 1 }>, { readonly a: 2 } | { a: 3 }>, { readonly a: 2; b: 1 } | { a: 3; b: 1 }>()
exact<$<O.Assign<{ a: 1 }>, Readonly<Record<string, 1>>>, { readonly [key: string]: 1; a: 1 }>()
exact<$<O.Assign, { id: 1; title: string }, { id: 2; [at: number]: boolean }>['title'], string>()
exact<$<O.Assign, { [key: symbol]: 1; id: 1 }, { id?: 2; b?: 3 }>, { [key: symbol]: 1; id: 1 | 2; b?: 3 }>()
exact<$<O.Assign, { a: 1; 'x-a': 1 }, Record<`x-${string}`, 2>>, { [key: `x-${string}`]: 1 | 2; a: 1; 'x-a': 1 | 2 }>()
