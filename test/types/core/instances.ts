// The combinators over JavaScript's own types.
import * as H from 'hkt-land'
import { array, constant, func, identity, nullable, promise, record, stringMonoid } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { value } from './given'

typeOf(H.traverse(array, promise)(async (n) => String(n), [1])).is<Promise<string[]>>()
typeOf(H.traverse(array, identity)((n) => String(n), [1])).is<string[]>()
typeOf(H.traverse(array, nullable)((n) => (n ? String(n) : undefined), [1])).is<string[] | null | undefined>()
typeOf(array.traverse(nullable, (n) => (n ? String(n) : undefined), [1])).is<string[] | null | undefined>()
typeOf(array.traverse(identity, (n) => String(n), [1])).is<string[]>()
typeOf(array.traverse(array, (n) => [n, n], [1])).is<number[][]>()
typeOf(array.traverse(promise, async (n) => n > 0, [1])).is<Promise<boolean[]>>()
typeOf(H.traverse(array, constant(stringMonoid))((n) => String(n), [1])).is<string>()
typeOf(H.all(promise)([Promise.resolve(1), Promise.resolve('a')])).is<Promise<[number, string]>>()
typeOf(H.all(array)([[1], ['a']])).is<[number, string][]>()
typeOf(H.all(nullable)({ a: value<number | null>(), b: 'x' })).is<{ a: number; b: string } | null | undefined>()
typeOf(H.all(func)([(_a: { a: 1 }) => 1, (_b: { b: 1 }) => ''])).is<(input: { a: 1 } & { b: 1 }) => [number, string]>()
typeOf(H.sequence(array, array)([[1], [2]])).is<number[][]>()
typeOf(H.sequence(array, promise)([Promise.resolve(1)])).is<Promise<number[]>>()
typeOf(
  H.gen(promise)(function* ($) {
    return yield* $(Promise.resolve(1))
  }),
).is<Promise<number>>()
typeOf(
  H.gen(func)(function* ($) {
    return yield* $((s: string) => s.length)
  }),
).is<(input: string) => number>()
typeOf(H.sequence(record, array)({ a: [1] })).is<Record<string, number>[]>()
// @ts-expect-error a record is no Monad
H.gen(record)
// @ts-expect-error the result may be absent
typeOf(H.all(nullable)([1])).is<[number]>()
