import type { List } from '../tuples/shape'

export type Primitive = string | number | bigint | boolean | symbol | null | undefined

export type MaybeObject = object | null | undefined

/** The instances of a class that only some platforms have, or `never` where it is not declared. */
type Global<Name extends string> = typeof globalThis extends { [_ in Name]: { prototype: infer T } } ? T : never

/** Maps, Sets, Promises, buffers and most newer built-ins carry the tag, so they need no listing. */
type BuiltIn =
  | { readonly [Symbol.toStringTag]: string }
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { addEventListener: Callable; dispatchEvent: Callable }
  | Date
  | RegExp
  | Global<'URL'>
  | Global<'URLSearchParams'>
  | Global<'Blob'>

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it alone covers constructors and `Function` itself
export type Callable = Function

/**
 * Whether one member of a union is a record of fields, which a mapped type can rebuild without harm. Any
 * `{ name: string; message: string }` extends `Error`, so an error is known by having just its keys.
 */
export type IsRecord<T> = T extends Primitive | Callable | List | BuiltIn
  ? false
  : T extends Error
    ? [keyof Error, keyof T] extends [keyof T, keyof Error]
      ? false
      : true
    : T extends object
      ? true
      : false

/** One object type in place of an intersection. Inside a conditional, the result is shown without this name. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

/** Whether a key stands for endlessly many, as `string` and `data-${string}` do: no object must have such a key. */
export type IsWideKey<K extends PropertyKey> = {} extends { [_ in K]: 0 } ? true : false

/** The keys that are named one by one, and not by an index signature. */
export type NamedKeys<T> = keyof { [K in keyof T as IsWideKey<K> extends true ? never : K]: 0 }

/** What a key holds when it is there: `T[K]` without the `undefined` that `?` adds. */
export type Present<T, K extends keyof T> = Required<T>[K]

/** `'2'` as `2`. Text that no number prints, such as `'02'`, gives `never`. */
export type AsNumber<K> = K extends `${infer N extends number}` ? (`${N}` extends K ? N : never) : never

export type Printed<K> = K extends string | number ? `${K}` : never

/** A key in both its spellings, since `2` and `'2'` name one property. */
export type Spellings<K> = K | AsNumber<K> | Printed<K>

/** The positions before a tuple's rest element, as strings. */
export type Positions<T> = keyof T & `${number}`

/** A list as a record of its items, without its methods. Any other type stays as it is. */
export type Fields<T> = T extends List
  ? { [K in keyof T as AsNumber<K> | (number extends T['length'] ? Extract<K, number> : never)]: T[K] }
  : T
