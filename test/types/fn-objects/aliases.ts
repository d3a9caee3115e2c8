// What the functions add to the aliases that they name: slots, callbacks and misfits.
import type { $, _, F, Misfit, O, Pipe, T, U } from 'hkt-land/fn'
import { exact } from '../exact'
import type { Dup, Json, Link, Shout } from './fixtures'

exact<
  Pipe<{ a?: 1; b: { c: 2; d: 3 } }, [O.SetRequired<'a'>, O.OmitDeep<'b.d'>, O.RenameKeys<{ b: 'z' }>, O.WidenDeep]>,
  { a: number; z: { c: number } }
>()
exact<$<T.Map<O.OptionalKeys>, [{ a?: 1 }, { b: 2 }]>, ['a', never]>()
exact<$<O.SetOptional<'a' | 'absent'>, { a: 1 } | null>, { a?: 1 } | null>()
exact<$<O.SetFieldType<'a', Dup>, { a: 1 }>, { a: Dup }>()
exact<$<O.HasPath<['a', 0]>, { a: [1] }>, true>()

// A lone type argument is B
exact<[$<O.Merge<{ a: 2 }>, { a: 1 }>, $<O.Merge<{ a: 2 }, _>, { a: 1 }>], [{ a: 2 }, { a: 1 }]>()
exact<$<O.Overwrite, { a: 1 }, { a: 2; b: 2 }>, { a: 2 }>()
exact<$<T.Reduce<O.MergeDeep, {}>, [{ a: { x: 1 } }, { a: { y: 2 } }]>, { a: { x: 1; y: 2 } }>()

// MapValuesDeep
exact<
  $<O.MapValuesDeep<Shout>, { a: readonly ['x']; b?: { c: 'y' | 'z' } }>,
  { a: readonly ['X']; b?: { c: 'Y' | 'Z' } }
>()
exact<$<O.MapValuesDeep<Dup>, { a: Date; b: unknown; c: any }>, { a: [Date, Date]; b: unknown; c: any }>()
exact<$<O.Get<'next.next.v'>, $<O.MapValuesDeep<Dup>, Link>>, [1, 1] | undefined>()
export const json: $<O.MapValuesDeep<U.Widen>, Json> = { a: [1, { b: null }] }

// Misfits
type Shouted<X> = $<O.MapValuesDeep<Shout>, X>
exact<Shouted<{ a: 'x'; b: { c: 1 }[] }>, Misfit<Shout, string, 1>>()
// @ts-expect-error a number has no keys
export type HasNoKeys = $<O.OptionalKeys, 42>
// @ts-expect-error an object is no key
export type IsNoKey = $<O.SetOptional, {}, { a: 1 }>
// @ts-expect-error a value is no key
export type CannotInvert = $<O.Invert, { a: Date }>
// @ts-expect-error a name is no key
export type CannotRename = $<O.RenameKeys<{ a: true }>, { a: 1 }>
// @ts-expect-error a number is no function
export type IsNoGuard = $<F.GuardedType, 42>
