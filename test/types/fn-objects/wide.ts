// Keys and paths that are not literal.
import type { $, O, S } from 'hkt-land/fn'
import { exact } from '../exact'
import type { Id } from './fixtures'

type Headers = { [name: `x-${string}`]: string; maxAge: number }
exact<$<O.KebabCase, Headers>, { [name: `x-${string}`]: string; 'max-age': number }>()
exact<$<O.SnakeCaseDeep, Headers[]>, { [name: `x-${string}`]: string; max_age: number }[]>()
exact<$<O.MapKeys<S.KebabCase>, Headers>, $<O.KebabCase, Headers>>()
exact<$<O.CamelCaseDeep, Record<Id, { a_b: 1 }>>, Record<Id, { aB: 1 }>>()
exact<keyof $<O.MapKeysDeep<S.CamelCase>, Record<Id, 1>>, Id>()
exact<keyof $<O.MapKeys<S.CamelCase>, Record<number, 1>>, number>()

type Table = Record<string, { b: 1 }>
exact<
  [$<O.Get<string>, Table>, $<O.Get<`t.${string}`>, { t: Table }>, $<O.Get<`k${string}`>, Table>],
  [unknown, unknown, unknown]
>()
exact<[$<O.Get<'k.b'>, Table>, $<O.Get<`${number}`>, Table>, $<O.Get<Id>, Record<Id, 2>>], [1, { b: 1 }, 2]>()
exact<$<O.Update<string, 9>, Table>, unknown>()

exact<[$<O.Keys, object>, $<O.Values, object>, $<O.Entries, object>], [PropertyKey, unknown, [PropertyKey, unknown]]>()
exact<$<O.AllPaths, object>, string>()
// @ts-expect-error `{}` is read as having no keys
exact<$<O.Values, {}>, unknown>()
