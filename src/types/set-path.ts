import type { Primitive } from './basics'
import type { Change, ChangeAt } from './support/change-at'
import type { Present } from './support/keys'
import type { Pending } from './support/pending'
import type { List } from './support/shapes'
import type { IsEmptyPath, PlainKeys } from './support/steps'

/** The keys that one mapped type can replace. */
type FieldKeys<T> = T extends Primitive | List ? never : PlainKeys<T>

interface Putting<V> extends Change {
  result: this['rest'] extends [infer Rest extends string] ? SetPath<this['old'], Rest, V> : V
}

/**
 * T with V at a path, which is text as for `Get`. Modifiers stay, a missing key is created, and `null` and `undefined`
 * on the way stay. One index of an array widens the type of its items; the step `number` replaces it.
 *
 * @example
 * SetPath<{ a: { b?: 1; c: 2 } }, 'a.b', 9> // { a: { b?: 9; c: 2 } }
 * SetPath<{ a: string[] }, 'a[0]', 9> // { a: (string | 9)[] }
 * SetPath<{ a: 1 }, 'x.y', 9> // { a: 1; x: { y: 9 } }
 */
// prettier-ignore
export type SetPath<T, P extends string, V> =
  T extends Pending<P> ? never
  : P extends `${infer Step extends FieldKeys<T>}.${infer Rest}`
    ? { [K in keyof T]: K extends Step ? SetPath<Present<T, K>, Rest, V> : T[K] }
  : P extends FieldKeys<T> ? { [K in keyof T]: K extends P ? V : T[K] }
  : IsEmptyPath<T, P> extends true ? V
  : ChangeAt<T, P, Putting<V>>
