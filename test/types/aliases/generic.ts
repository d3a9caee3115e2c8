import type * as L from 'hkt-land/types'
import { exact, typeOf } from '../exact'
import type { Tree } from './fixtures'

// Every union of keys can index T and go in Pick
export function keys<T extends object, Open>(object: T, open: Open, key: AnyKey<T>, openKey: AnyKey<Open>) {
  type Picked = [Pick<T, AnyKey<T>>, Pick<Open, AnyKey<Open>>]
  // @ts-expect-error they are keys of T only
  void open[key]
  // @ts-expect-error T may have such keys
  make<L.ReadonlyKeys<T>>() satisfies never
  return [object[key], open[openKey], undefined as Picked | undefined]
}
type AnyKey<T> =
  | L.KeysOfUnion<T>
  | L.KnownKeys<T>
  | L.OptionalKeys<T>
  | L.RequiredKeys<T>
  | L.ReadonlyKeys<T>
  | L.MutableKeys<T>
  | L.NullableKeys<T>
  | L.NonNullableKeys<T>
  | L.FunctionKeys<T>
  | L.NonFunctionKeys<T>
  | L.KeysByValue<T, string>

// Known fields of a result can be read
interface User {
  readonly id: string
  name?: string | null
  home: { city: string; zip: number }
  tags: { label: string; rank: number }[]
}
declare const make: <T>() => T
declare const text: (value: string) => void

export function fields<T extends User, Other extends { age: number }>() {
  text(make<L.Simplify<T>>().id)
  text(make<L.Mutable<T>>().id)
  text(make<L.DistributedPick<T, 'id'>>().id)
  text(make<L.DistributedOmit<T, 'name'>>().id)
  text(make<L.PickByValue<T, string>>().id)
  text(make<L.OmitByValue<T, object>>().id)
  text(make<L.SetOptional<T, 'home'>>().id)
  text(make<L.SetRequired<T>>().id)
  text(make<L.SetReadonly<T>>().id)
  text(make<L.SetMutable<T, 'id'>>().id)
  text(make<L.SetNullable<T, 'home'>>().id)
  text(make<L.SetNonNullable<L.SetRequired<T, 'name'>>>().name)
  text(make<L.SetFieldType<T, 'home', string>>().home)
  text(make<L.RenameKeys<T, { id: 'key' }>>().key)
  text(make<L.Spread<T, { a: 1 }>>().id)
  text(make<L.Spread<{ a: 1 }, T>>().id)
  text(make<L.Merge<T, Other>>().id)
  text(make<L.Merge<T, { home: string }>>().home)
  text(make<L.Overwrite<T, { home: string }>>().home)
  text(make<L.ExclusifyUnion<T | { id: string; guest: true }>>().id)
  text(make<L.RequireAtLeastOne<T, 'name' | 'home'>>().id)
  text(make<L.RequireExactlyOne<T, 'name' | 'home'>>().id)
  text(make<L.DeepPartial<T>>().home?.city ?? '')
  text(make<L.DeepRequired<T>>().home.city)
  text(make<L.DeepReadonly<T>>().home.city)
  text(make<L.DeepMutable<T>>().home.city)
  text(make<L.DeepNullable<T>>().home?.city ?? '')
  text(make<L.DeepNonNullable<T>>().name)
  text(make<L.DeepWiden<T>>().id)
  text(make<L.DeepMapValues<T, string>>().home.zip)
  text(make<L.DeepMerge<T, { home: { zip: string } }>>().home.zip)
  text(make<L.DeepMerge<{ a: 1 }, T>>().home.city)
  text(make<L.DeepPick<T, 'home.city'>>().home.city)
  text(make<L.DeepOmit<T, 'home.zip'>>().home.city)
  text(make<L.SetPath<T, 'home.zip', string>>().home.zip)
  text(make<L.Get<T, 'home'>>().city)
  text(make<L.Get<T, 'home.city'>>())
  text(make<L.Get<T, ['home', 'city']>>())
  text(make<L.Get<T, 'tags[0].label'>>())
  text(make<L.Get<T, 'tags.0'>>().label)
  text(make<L.SetPath<T, 'tags.number.rank', string>>().tags[0].rank)
  text(make<L.SetPath<T, 'extra', string>>().extra)
  text(make<L.DeepPick<T, 'tags.number.label'>>().tags[0].label)
  text(make<L.Paths<T>>())
  text(make<L.TaggedUnion<'is', { a: T }>>().id)
  // @ts-expect-error the key is gone
  void make<L.DistributedOmit<T, 'id'>>().id
  // @ts-expect-error the key may be missing
  text(make<L.SetOptional<T, 'id'>>().id)
  // @ts-expect-error the field is a number
  text(make<L.Get<T, 'home.zip'>>())
  // @ts-expect-error the field is readonly
  make<L.DeepReadonly<T>>().home.city = ''
}

// A generic field waits alone
export function nested<X>(value: X) {
  typeOf(make<L.DeepReadonly<{ a: [X]; name: X; message: string }>>().a[0]).is<L.DeepReadonly<X>>()
  typeOf(make<L.Get<{ a: X[] }, 'a.0'>>()).is<X>()
  const patch: L.SetOptional<{ a: X; b: 1 }, 'b'> = { a: value }
  const set: L.SetPath<{ a: { b: 1 } }, 'a.b', X> = { a: { b: value } }
  // @ts-expect-error nothing can be assigned until X is known
  const draft: L.DeepPartial<X> = value
  return [patch, set, draft]
}

// Nested aliases compile, in an alias, a class and a signature
type Layered<A, B> = L.DeepReadonly<L.DeepRequired<L.DeepMerge<A, L.DeepPartial<B>>>>
type Reworked<T, P extends string> = L.Simplify<
  L.SetOptional<L.Merge<L.DeepOmit<L.DeepWiden<T>, P>, L.DeepPick<L.DeepNonNullable<L.SetPath<T, P, 1>>, P>>>
>
exact<Layered<{ a: { b: 1 } }, { a: { c: 2 } }>, { readonly a: { readonly b: 1; readonly c: 2 } }>()
exact<Reworked<{ a: 'x'; b: 'y' }, 'b'>, { a?: string; b?: 1 }>()

declare class Store<State> {
  state: State
  view(): Layered<State, State>
  patch(change: L.DeepPartial<State>): Reworked<State, 'a'>
  read<const P extends string>(path: L.ValidPath<State, P>): L.Get<State, P>
  pick<P extends L.Paths<State>>(...paths: P[]): L.DeepPick<State, P>
}
declare const stateOf: <State>(store: Store<State>) => State
declare const store: Store<{ a: { b: 1; c: 2 }; tree: Tree }>
typeOf(stateOf(store).a).is<{ b: 1; c: 2 }>()
typeOf(store.read('tree.parent.children[2].value')).is<1 | undefined>()
typeOf(store.pick('a.b')).is<{ a: { b: 1 } }>()
// @ts-expect-error no such path
store.read('a.d')

// A test waits for its argument, whatever the constraint
type Tests<T extends object> = [L.IsAny<T>, L.IsNever<T>, L.IsUnknown<T>, L.IsEqual<[T], [Date]>]
exact<[Tests<any>, Tests<Date>], [[true, false, false, false], [false, false, false, true]]>()

// Two uses of a generic interface compare as their members do
interface Views<T> {
  merged: L.Merge<T, { a: 1 }>
  layered: L.DeepMerge<{ a: 1 }, T>
  picked: L.DeepPick<T, 'n'>
  value: L.ValueOf<T>
  key: L.OptionalKeys<T>
}
interface Fixed<T> {
  key: L.ReadonlyKeys<T>
}
exact<
  [L.Extends<Views<{ n: 1 }>, Views<{ n: number }>>, L.Extends<Views<{ n: number }>, Views<{ n: 1 }>>],
  [true, false]
>()
exact<L.Extends<Fixed<{ readonly n: 1 }>, Fixed<{}>>, false>()
