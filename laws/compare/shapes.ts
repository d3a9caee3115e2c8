import * as fc from 'fast-check'

// Values may come from another realm, as they do under Jest, so nothing here uses `instanceof`.
const { getPrototypeOf, hasOwn } = Object
const { ownKeys } = Reflect
const objectPrototype = Object.prototype
export const { isArray } = Array

/** An object whose properties are read by name. */
export type Fields = Readonly<Record<PropertyKey, unknown>>

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

export const isReference = (value: unknown): value is Fields => isObject(value) || typeof value === 'function'

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isReference(value) && typeof value.then === 'function'

/** Whether the value is an iterable that hands out the same iterator each time, as a generator does. */
export const isOneShot = (value: unknown): boolean => {
  const iterate = isObject(value) && (value[Symbol.iterator] ?? value[Symbol.asyncIterator])
  try {
    return typeof iterate === 'function' && iterate.call(value) === iterate.call(value)
  } catch {
    return false
  }
}

/** Whether this is the `Object.prototype` of any realm. */
export const isRootPrototype = (prototype: object): boolean =>
  prototype === objectPrototype || (getPrototypeOf(prototype) === null && hasOwn(prototype, 'isPrototypeOf'))

/** An object literal, or one with no prototype: `fc.record` and `fc.dictionary` make both. */
export const isPlain = (value: object): boolean => {
  const prototype: object | null = getPrototypeOf(value)
  return prototype === null || isRootPrototype(prototype)
}

export const tagOf = (value: unknown): string => objectPrototype.toString.call(value).slice(8, -1)

export const isSet = (value: object): value is ReadonlySet<unknown> => tagOf(value) === 'Set'
export const isMap = (value: object): value is ReadonlyMap<unknown, unknown> => tagOf(value) === 'Map'
export const isError = (value: unknown): value is Error => tagOf(value) === 'Error'
export const isPromise = (value: unknown): value is Promise<unknown> => isThenable(value) && tagOf(value) === 'Promise'

export const classNameOf = (value: object): string => getPrototypeOf(value)?.constructor?.name || tagOf(value)

const isTypedArray = (value: object): value is Iterable<number | bigint> =>
  ArrayBuffer.isView(value) && Symbol.iterator in value

const isBuffer = (value: object): value is ArrayBufferLike => tagOf(value).endsWith('ArrayBuffer')

const valued = new Set(['Date', 'Number', 'String', 'Boolean', 'BigInt', 'Symbol'])
const textual = /^(RegExp|URL|URLSearchParams|Temporal\.\w+)$/

/** What a built-in object holds outside its properties, as ordered data. Undefined for any other object. */
export const slotsOf = (value: object): unknown[] | undefined => {
  if (isTypedArray(value)) return [...value]
  if (ArrayBuffer.isView(value)) return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]
  if (isBuffer(value)) return [...new Uint8Array(value)]
  if (isError(value)) return [value.name, value.message]
  const tag = tagOf(value)
  return valued.has(tag) ? [value.valueOf()] : textual.test(tag) ? [String(value)] : undefined
}

// fast-check hangs these on the values that it generates.
const fastCheckKeys = new Set<PropertyKey>([fc.cloneMethod, fc.toStringMethod])

/** The keys that hold an object's data, hidden ones too, apart from those that `slotsOf` covers. */
export const keysOf = (value: object): PropertyKey[] => {
  const keys = ownKeys(value).filter((key) => typeof key === 'string' || !fastCheckKeys.has(key))
  if (isPlain(value)) return keys
  if (isError(value)) return keys.filter((key) => key !== 'stack' && key !== 'message')
  return isTypedArray(value) || textual.test(tagOf(value)) ? [] : keys
}
