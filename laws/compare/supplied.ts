import { isReference } from './shapes'

/** What is known of an object or function that the checker handed to an instance. */
interface Supplied {
  readonly fingerprint: number
  /** Whether nothing else is equal to it. If not, an equal structure will do. */
  readonly unique: boolean
  readonly label?: string
}

const registry = new WeakMap<object, Supplied>()

export const markSupplied = (value: unknown, facts: Supplied): void => {
  if (isReference(value) && !registry.has(value)) registry.set(value, facts)
}

export const supplied = (value: unknown): Supplied | undefined => (isReference(value) ? registry.get(value) : undefined)

// Generated functions are too many and too short-lived for the registry, so each carries its own mark.
export const identity = Symbol('identity')

/** The number that every fresh copy of one generated function shares. Undefined for any other value. */
export const identityOf = (value: unknown): number | undefined => {
  const marked: (object & { [identity]?: number }) | undefined = typeof value === 'function' ? value : undefined
  return marked?.[identity]
}
