// What can be read from a call while its argument is a type parameter.
import type { $, _, B, F, O, Pipe, S, U } from 'hkt-land/fn'
import type { Dup } from './fixtures'

declare const make: <T>() => T
declare const text: (value: string) => void

interface Reply {
  id: string
  body: unknown
  made_at: { time_zone: string; hour: number }
  note?: string
}

export function fields<X extends Reply>(reply: X) {
  text(make<$<O.Update<'body', string>, X>>().body)
  text(make<$<O.Update<'body', string>, X>>().id)
  text(make<$<O.Update<'extra', string>, X>>().extra)
  text(make<$<O.Update<'made_at.hour', S.ToString>, X>>().made_at.hour)
  text(make<$<O.Update<'id', Dup>, X>>().id[1])
  text(make<$<O.Get<'id'>, X>>())
  text(make<$<O.Get<'made_at.time_zone'>, X>>())
  text(make<$<O.Pick<'id'>, X>>().id)
  text(make<$<O.Omit<'body'>, X>>().id)
  text(make<$<O.Assign<{ a: 1 }>, X>>().id)
  text(make<$<O.Assign<_, { body: string }>, X>>().body)
  text(make<$<O.Merge<{ body: string }>, X>>().body)
  text(make<$<O.MergeDeep<{ made_at: { hour: string } }>, X>>().made_at.hour)
  text(make<$<O.Required, X>>().note)
  text(make<$<O.Readonly, X>>().id)
  text(make<$<O.Mutable, X>>().id)
  text(make<$<O.Partial, X>>().id ?? '')
  text(make<$<O.ReadonlyDeep, X>>().made_at.time_zone)
  text(make<$<O.SetRequired<'note'>, X>>().note)
  text(make<$<O.RenameKeys<{ id: 'key' }>, X>>().key)
  text(make<$<O.CamelCase, X>>().madeAt.time_zone)
  text(make<$<O.CamelCaseDeep, X>>().madeAt.timeZone)
  text(make<$<O.MapKeys<S.Uppercase>, X>>().ID)
  text(make<$<O.MapKeysDeep<S.Uppercase>, X>>().MADE_AT.TIME_ZONE)
  text(make<$<O.MapValues<S.ToString>, X>>().id)
  text(make<$<O.MapValuesDeep<string>, X>>().made_at.hour)
  text(make<$<O.MapValuesDeep<S.ToString>, X>>().made_at.hour)
  text(make<$<O.Record<'a'>, X>>().a.id)
  text(make<$<O.Create<{ a: Dup }>, X>>().a[0].id)
  text(make<Pipe<X, [O.Omit<'body'>, O.Update<'size', 1>]>>().id)
  // @ts-expect-error the key is gone
  void make<$<O.Omit<'id'>, X>>().id
  // @ts-expect-error the key is not kept
  void make<$<O.Pick<'id'>, X>>().body
  // @ts-expect-error the value is a number now
  text(make<$<O.Update<'id', 1>, X>>().id)
  // @ts-expect-error the value is a number
  text(make<$<O.Get<'made_at.hour'>, X>>())
  return [reply[make<$<O.Keys, X>>()], reply[make<$<O.OptionalKeys, X>>()], reply[make<$<O.Entries, X>>()[0]]]
}

export function others<X extends Record<string, string>, M extends 'a' | 'b', G extends (name: string) => string>() {
  text(make<$<O.Values, X>>())
  text(make<$<O.Entries, X>>()[1])
  text(make<$<U.Extract<'a'>, M>>())
  text(make<$<U.Exclude<'a'>, M>>())
  text(make<$<U.ExtractBy<B.Extends<'a'>>, M>>())
  text(make<$<U.ExcludeBy<B.Extends<'a'>>, M>>())
  text(make<$<U.NonNullable, M | null>>())
  text(make<$<U.Map<S.Uppercase>, M>>())
  text(make<$<U.ToTuple, M>>()[0])
  text(make<$<U.Widen, M>>())
  text(make<$<F.ReturnType, G>>())
  text(make<$<F.Parameters, G>>()[0])
  text(make<$<F.Parameter<0>, G>>())
}

// With no constraint, the kind of the result is still known.
export const kinds = <X, K>(): [object[], PropertyKey, [PropertyKey, unknown]] => [
  [
    make<$<O.Pick<K>, X>>(),
    make<$<O.Omit<K>, X>>(),
    make<$<O.Assign<K>, X>>(),
    make<$<O.CamelCase, X>>(),
    make<$<O.MapKeys<S.Uppercase>, X>>(),
    make<$<O.MapValues<Dup>, X>>(),
    make<$<O.PickBy<B.Extends<K>>, X>>(),
    make<$<O.Record<K & string>, X>>(),
    make<$<O.FromEntries, X>>(),
  ],
  make<$<O.Keys, X>>(),
  make<$<O.Entries, X>>(),
]
