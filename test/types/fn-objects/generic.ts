// Nested calls over type parameters compile, and give exact answers once the parameters are known.
import type { $, arg0, Constant, F, Fn, Identity, Match, O, Pipe, U } from 'hkt-land/fn'
import { exact, typeOf } from '../exact'
import type { Dup, Shout } from './fixtures'

type Draft<X> = $<O.ReadonlyDeep, $<O.PartialDeep, $<O.CamelCaseDeep, X>>>
type Copied<X> = $<O.FromEntries, $<O.Entries, $<O.Omit<'a'>, X>>>
type Replaced<X, Path extends string> = $<O.Get<Path>, $<O.Update<Path, Dup>, X>>
type Unpacked<X> = $<Match<[Match.With<{ a: arg0 }, Identity>]>, $<O.Create<{ a: arg0 }>, X>>
type Twice<X, G extends Fn> = $<F.ReturnType, $<F.MapReturnType<G>, $<F.MapReturnType<G>, X>>>
type Names<X, Y> = Pipe<X, [O.Assign<Y>, O.MapKeysDeep<Shout>, O.PickBy<Constant<true>>, O.Values, U.Map<O.Keys>]>
type Paths<X> = [first: 0, ...$<U.ToTuple, `/${$<O.AllPaths, X>}`>]

exact<Draft<{ a_b: { c: 1 }[] }>, { readonly aB?: readonly { readonly c?: 1 }[] }>()
exact<Copied<{ a: 1; b: 2 }>, { b: 2 }>()
exact<Replaced<{ a: [1] }, 'a[0]'>, [1, 1]>()
exact<Unpacked<1>, 1>()
exact<Twice<() => 1, Dup>, [[1, 1], [1, 1]]>()
exact<Names<{ a: { b: 1 } }, { c: { d: 1 } }>, 'B' | 'D'>()
exact<Paths<{ a: 1 }>, [0, '/a']>()

declare const get: <X, Path extends $<O.AllPaths, X>>(x: X, path: Path) => $<O.Get<Path>, X>
typeOf(get({ a: { b: [new Date()] } }, 'a.b[0]')).is<Date>()
// @ts-expect-error there is no such path
get({ a: { b: 1 } }, 'a.c')
