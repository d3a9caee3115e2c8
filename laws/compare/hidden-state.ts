import { isRootPrototype, tagOf } from './shapes'
import { supplied } from './supplied'

// Only the source of its class can say whether an object holds state that no property shows. Having no properties
// proves nothing: `new Nothing()` has none, and hides nothing.

const { getPrototypeOf, getOwnPropertyDescriptor, hasOwn } = Object

const sourceOf = (code: unknown): string => (typeof code === 'function' ? Function.prototype.toString.call(code) : '')

const nativeCode = /\{\s*\[native code\]\s*\}\s*$/

export const isNativeCode = (code: unknown): boolean => nativeCode.test(sourceOf(code))

// A private field, one that was compiled for an older target, or a WeakMap keyed by the instance.
const privateField =
  /\.#[\w$]+(?![\w$(])|^\s*#[\w$]+\s*[;=\n]|__(classPrivateField|private)(Get|Set|Add)|\.[gs]et\(\s*this\s*[,)]/m

/** Makes a test of whether any member on an object's prototype chain has a certain source. */
const inherits = (matches: (source: string, key: PropertyKey) => boolean): ((value: object) => boolean) => {
  const verdicts = new WeakMap<object, boolean>()
  const test = (value: object): boolean => {
    const prototype: object | null = getPrototypeOf(value)
    if (prototype === null || isRootPrototype(prototype)) return false
    const known = verdicts.get(prototype)
    if (known !== undefined) return known
    const verdict =
      Reflect.ownKeys(prototype).some((key) => {
        const { value: method, get } = getOwnPropertyDescriptor(prototype, key) ?? {}
        return matches(sourceOf(method ?? get), key)
      }) || test(prototype)
    verdicts.set(prototype, verdict)
    return verdict
  }
  return test
}

export const hasPrivateFields = inherits((source) => privateField.test(source))

const inheritsFromNative = inherits(
  (source, key) => (key === 'constructor' || key === 'next') && nativeCode.test(source),
)

// Assigning to a `__proto__` key makes an object whose prototype is an array or a Date, yet which is neither.
const inheritsFromValue = (value: object): boolean => {
  const prototype: object = getPrototypeOf(value)
  return supplied(prototype) !== undefined || (tagOf(value) === 'Object' && !hasOwn(prototype, 'constructor'))
}

/** Whether the engine keeps part of the object, as it does for a promise, a WeakMap or an iterator. */
export const isNativeInside = (value: object): boolean => inheritsFromNative(value) && !inheritsFromValue(value)

/** For the prototype of a built-in class, the name that it has in every realm. */
export const builtInName = (prototype: object): string | undefined => {
  const owner = getOwnPropertyDescriptor(prototype, 'constructor')?.value
  return isNativeCode(owner) ? owner.name : undefined
}

/** Whether a prototype holds no code, and so is a part of one value and not a class of them. */
export const isMereData = (prototype: object): boolean =>
  Reflect.ownKeys(prototype).every((key) => {
    const { value, get } = getOwnPropertyDescriptor(prototype, key) ?? {}
    return typeof (value ?? get) !== 'function'
  })
