import { isArray, isMap, isObject, isPromise, isSet } from '../compare/shapes'
import { supplied } from '../compare/supplied'
import { onNewPromise } from '../host'

// The checker makes values that it never observes, and a law may drop a result. A rejected promise in one of those
// would end the process.

const { then } = Promise.prototype
const ignore = (): void => {}

const handle = (promise: Promise<unknown>): void => {
  try {
    // The native method, since a subclass may start its work in its own.
    void then.call(promise, undefined, ignore)
  } catch {
    // It is a promise only by name, or its constructor takes other arguments.
  }
}

/** Marks a value as handled, if it is a promise. */
export const silence = (value: unknown): void => {
  // Arrays come in so many inner forms that looking for `then` on them is slow.
  if (!isArray(value) && isPromise(value)) handle(value)
}

/** Runs `work`, and marks as handled every promise that it makes, even one in a closure or a private field. */
export const withoutStrayRejections = <T>(work: () => T): T => {
  const made: Promise<unknown>[] = []
  const stop = onNewPromise?.((promise) => made.push(promise))
  try {
    return work()
  } finally {
    stop?.()
    made.forEach(handle)
  }
}

const maxSearched = 1000

const silenceFields = (root: unknown): void => {
  const found = new Set([root])
  for (const value of found) {
    if (!isObject(value) || supplied(value)) continue
    silence(value)
    if (found.size > maxSearched) continue
    if (isSet(value) || isMap(value)) for (const member of value) found.add(member)
    // Descriptors, so that no getter forces a lazy value.
    for (const key of Reflect.ownKeys(value)) found.add(Object.getOwnPropertyDescriptor(value, key)?.value)
  }
}

/** Where the platform does not tell of new promises, those that a value shows are the next best thing. */
export const silenceWithin = onNewPromise ? silence : silenceFields
