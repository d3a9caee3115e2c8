import type { DeepOmit, DeepPick, Get, HasPath, Paths, SetPath, ValidPath } from 'hkt-land/types'
import { exact } from '../exact'
import type { Id, Tree } from './fixtures'

declare const tag: unique symbol
type Shop = { items: { id: Id; tags?: string[] }[]; pair: [1, { x: 2; y: 3 }]; 'a.b': 4; [tag]: 5 }

// A tuple has one key to a step
exact<Get<Shop, []>, Shop>()
exact<Get<Shop, readonly ['items', number, 'tags', 0]>, string | undefined>()
exact<[Get<Shop, ['a.b']>, Get<Shop, [typeof tag]>, Get<Shop, ['pair', 1, 'x' | 'y']>], [4, 5, 2 | 3]>()
exact<
  [Get<Shop, ['pair.0']>, Get<Shop, ['items', 'number']>, Get<Shop, ['pair', 2]>],
  [undefined, undefined, undefined]
>()
exact<[Get<Shop, string[]>, Get<Shop, ['pair', ...string[]]>, Get<Shop, [string]>], [unknown, unknown, unknown]>()
exact<[Get<Record<string, { b: 1 }>, [string, 'b']>, Get<Record<string, 1>, [0]>], [1, 1]>()

// HasPath
exact<[HasPath<Shop, 'items[7].tags.number'>, HasPath<Shop, ['pair', 1, 'x']>, HasPath<Shop, ''>], [true, true, true]>()
exact<HasPath<Shop, 'pair.2' | 'items.-1' | 'pair.' | 'pair.1.z' | ['pair.0']>, false>()
exact<
  [HasPath<Shop, string>, HasPath<Shop, 'pair' | 'z'>, HasPath<Shop, ['pair' | 'z']>],
  [boolean, boolean, boolean]
>()
exact<
  [HasPath<{ a: unknown }, 'a.b.c'>, HasPath<{ a: object }, 'a.b'>, HasPath<{ a: never }, 'a'>],
  [true, true, true]
>()
exact<[HasPath<{ a: { b: 1 } | null }, 'a.b'>, HasPath<{ a: null }, 'a.b'>], [true, false]>()

// ValidPath
exact<ValidPath<Shop, 'items[0].id' | 'a.b'>, 'items[0].id' | 'a.b'>()
exact<ValidPath<Shop, 'x'>, 'items' | 'pair' | 'a.b'>()
exact<ValidPath<Shop, 'pair.'>, 'pair.0' | 'pair.1'>()
exact<ValidPath<Shop, 'items.x'>, `items.${number}`>()
exact<ValidPath<Shop, 'items[0].ids.x'>, 'items.0.id' | 'items.0.tags'>()
exact<ValidPath<Shop, 'pair.0.x'>, 'pair.0'>()
exact<ValidPath<Shop, 'items.-1'>, never>()
exact<ValidPath<Shop, readonly ['pair', 1, 'z']>, readonly ['pair', 1, 'x'] | readonly ['pair', 1, 'y']>()
exact<ValidPath<{ a: { b: 1 } | { c: 1 } | null }, 'a.x'>, 'a.b' | 'a.c'>()
type Far = `${'parent.children.0.'}parent.children.0.parent.children.0.parent.children.0.parent.children.0.`
exact<ValidPath<Tree, `${Far}${Far}x`>, `${Far}${Far}${keyof Tree}`>()

// Paths and SetPath
exact<Paths<{ a: object; b: {} }>, 'a' | `a.${string}` | 'b'>()
exact<SetPath<Shop, 'pair.1.x', 9>['pair'], [1, { x: 9; y: 3 }]>()
exact<SetPath<{ readonly a: 1 }, 'b.c', 9>, { readonly a: 1; b: { c: 9 } }>()
exact<SetPath<{ a?: { b: 1 } | null }, 'a.b', 9>, { a?: { b: 9 } | null }>()
exact<SetPath<Shop, '', 9>, 9>()

// DeepPick
exact<DeepPick<Shop, 'pair.1.x' | 'a.b'>, { pair: [unknown, { x: 2 }]; 'a.b': 4 }>()
exact<DeepPick<Shop, 'items[0].id'>, { items: { id: Id }[] }>()
exact<DeepPick<Shop, 'items.number.id' | 'items'>, { items: Shop['items'] }>()
exact<DeepPick<Record<string, { a: 1; b: 2 }>, 'x.a'>, { x?: { a: 1 } }>()
exact<DeepPick<Record<string, { a: 1; b: 2 }>, `${string}.a`>, { [key: string]: { a: 1 } }>()
exact<DeepPick<{ 1: { readonly a: 1; b: 2 } | Date }, '1.a'>, { 1: { readonly a: 1 } | Date }>()
exact<DeepPick<Error, 'message'>, { message: string }>()
exact<DeepPick<Shop, never>, {}>()

// DeepOmit
exact<DeepOmit<Shop, 'items' | 'pair.0' | 'pair[1].x' | 'a.b'>, { pair: [unknown, { y: 3 }]; [tag]: 5 }>()
exact<DeepOmit<readonly { a: 1; b: 2 }[], `${number}.a`>, readonly { b: 2 }[]>()
exact<DeepOmit<{ a: 1; b: 2 }[], '0.a'>, ({ a: 1; b: 2 } | { b: 2 })[]>()
exact<DeepOmit<Record<string, { a: 1; b: 2 }>, 'x.a'>, { [key: string]: { a: 1; b: 2 } | { b: 2 } }>()
exact<DeepOmit<Tree, 'children' | 'parent.parent'>, { value: 1; parent?: { value: 1; children: Tree[] } }>()
exact<DeepOmit<Shop, never>, Shop>()
// @ts-expect-error the key is dropped at that path only
exact<DeepOmit<{ a: { a: 1 } }, 'a.a'>, {}>()
