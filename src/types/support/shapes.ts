import type { Primitive, TypeofMap } from '../basics'
import type { Identical } from './identity'

// Spelled so that messages show `readonly unknown[]`, not a name that users cannot import.
export type List = Readonly<unknown[]>

export type Callable = TypeofMap['function']

/** The instances of a class that only some platforms have, or `never` where it is not declared. */
type Global<Name extends string> = typeof globalThis extends { [_ in Name]: { prototype: infer T } } ? T : never

/** Maps, Sets, Promises, buffers and most newer built-ins carry the tag, so they need no listing. */
interface Tagged {
  readonly [Symbol.toStringTag]: string
}

type BuiltIn =
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { addEventListener: Callable; dispatchEvent: Callable }
  | Date
  | RegExp
  | Global<'URL'>
  | Global<'URLSearchParams'>
  | Global<'Blob'>

type MethodKeys<T> = keyof { [K in keyof T as T[K] extends Callable ? K : never]: 0 }

interface HasErrorKeys {
  name: unknown
  message: unknown
}

/**
 * A tag with no method beside it marks no built-in. Any `{ name: string; message: string }` extends `Error`, so an
 * error is known by having just its fields.
 */
// prettier-ignore
type OnlyLooksBuiltIn<T> =
  T extends Tagged ? ([MethodKeys<T>] extends [never] ? true : false)
  : [keyof T, keyof Error, T, Error] extends [keyof Error, keyof T, Error, T] ? false
  : true

/** Whether one member of a union is a record of fields, which a mapped type can rebuild without harm. */
// prettier-ignore
export type IsRecord<T> =
  T extends Primitive | Callable | List | BuiltIn ? false
  : T extends Tagged | HasErrorKeys ? OnlyLooksBuiltIn<T>
  : T extends object ? true
  : false

/**
 * To bound a generic type, the compiler takes both branches of `unknown extends T`, as a subtype of T's constraint
 * might pass. Behind `extends true` it takes one, which keeps the known fields of a result exact.
 */
export type IsAnyOrUnknown<T> = unknown extends T ? true : false

/** One object type in place of an intersection. Inside a conditional, the result is shown without this name. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

type SignatureOf<T> = T extends (...parameters: infer Parameters) => infer Result
  ? (...parameters: Parameters) => Result
  : T extends new (...parameters: infer Parameters) => infer Instance
    ? new (...parameters: Parameters) => Instance
    : unknown

/**
 * Edited, which is a mapped type over the keys of T. A function can still be called afterwards, and what is no record
 * keeps its name if the edit changed nothing.
 */
// prettier-ignore
export type Reshaped<T, Edited> =
  T extends Primitive ? T
  : keyof T extends never ? T
  : IsRecord<T> extends true ? Edited
  : T extends List ? Edited
  : Identical<Flat<T>, Edited> extends true ? T
  : SignatureOf<T> & Edited

/** Whether T is `object`, which says nothing of its keys and so may have any. `{}` is read as having none. */
// prettier-ignore
export type HasUnlistedKeys<T> =
  keyof T extends never ? (string extends T ? false : object extends T ? true : false) : false
