import { all, deriveMonad, deriveTraversable, gen, lift2, traverse } from 'hkt-land'
import type { TypeParams, TypeToUri } from 'hkt-land'
import { array, nullable } from 'hkt-land/instances'
import { exact, typeOf } from '../exact'
import { same } from './support'

type NonEmpty<A> = readonly [A, ...A[]]
declare module 'hkt-land' {
  interface Hkts<Params> {
    NonEmpty: NonEmpty<TypeParams.First<Params>>
  }
}
const cons = <A>(head: A, tail: readonly A[]): NonEmpty<A> => [head, ...tail]
const nonEmpty = {
  ...deriveTraversable<'NonEmpty'>({
    traverse: (A, f, [head, ...tail]) => lift2(A)((b, bs) => cons(b, bs), f(head), traverse(array, A)(f, tail)),
  }),
  ...deriveMonad<'NonEmpty'>({
    of: (a) => [a],
    chain: (f, [head, ...tail]) => [...f(head), ...tail.flatMap((a) => f(a))],
  }),
}
const sizes = nonEmpty.map((text) => text.length, ['a', 'bb'])
typeOf(sizes).is<NonEmpty<number>>()
const checked = traverse(nonEmpty, nullable)((n) => (n > 0 ? n : null), sizes)
typeOf(checked).is<NonEmpty<number> | null | undefined>()
const grid = gen(nonEmpty)(function* ($) {
  return (yield* $(sizes)) * (yield* $([10, 100]))
})
typeOf(grid).is<NonEmpty<number>>()
same(grid, [10, 100, 20, 200])
typeOf(all(nonEmpty)({ size: sizes, name: cons<string>('a', []) })).is<NonEmpty<{ size: number; name: string }>>()
// A non-empty list of effects gives a non-empty list of results.
const optional: NonEmpty<number | null> = [1, 2]
typeOf(all(nullable)(optional)).is<[number, ...number[]] | null | undefined>()
// @ts-expect-error it is empty
nonEmpty.map(String, [])
exact<TypeToUri<NonEmpty<number>>, 'NonEmpty'>()
exact<TypeToUri<number[]>, 'js/Array'>()
