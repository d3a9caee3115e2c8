import { isNativeCode } from '../compare/hidden-state'
import { type Fields, isReference, tagOf } from '../compare/shapes'
import { type Method, methodOf } from '../plan/instance'

/** Where the methods of a type are. */
export interface Finder {
  /** The method of this name, as a function that takes the value first. */
  readonly onValues: (name: string) => Method | undefined
  /** The static method of this name. A constant, as `empty` may be, counts as a method that gives it. */
  readonly onClass: (name: string) => Method | undefined
  readonly isModule: boolean
  /** A value of the type, if one was given. */
  readonly sample?: Fields
}

const staticOf = (owner: unknown, name: string): Method | undefined => {
  if (!isReference(owner)) return undefined
  const constant = ['empty', 'zero'].includes(name) ? owner[name] : undefined
  return methodOf(owner, name)?.bind(owner) ?? (constant === undefined ? undefined : () => constant)
}

// It is looked up on each value, since each variant of a type may have its own.
const invoking =
  (name: string): Method =>
  (value, ...args) => {
    const method = isReference(value) ? methodOf(value, name) : undefined
    if (!method) throw new TypeError(`The value has no method \`${name}\``)
    return method.apply(value, args)
  }

export const finderOf = (source: Fields): Finder => {
  if (tagOf(source) === 'Module' || source.__esModule === true) {
    const exported = (name: string): Method | undefined => staticOf(source, name)
    return { onValues: exported, onClass: exported, isModule: true }
  }
  const { prototype } = source
  const isClass = typeof source === 'function' && isReference(prototype)
  const [holder, owner] = isClass ? [prototype, source] : [source, source.constructor]
  const onValues = (name: string): Method | undefined => {
    const method = methodOf(holder, name)
    // Every function has a `bind`, and it is no `chain`.
    if (method && !(name === 'bind' && isNativeCode(method))) return invoking(name)
    return name === 'compare' ? staticOf(owner, name) : undefined
  }
  return { onValues, onClass: (name) => staticOf(owner, name), isModule: false, sample: isClass ? undefined : source }
}
