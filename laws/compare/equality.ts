import { fingerprint } from './fingerprint'
import { builtInName, hasPrivateFields, isMereData, isNativeInside } from './hidden-state'
import {
  classNameOf,
  type Fields,
  isArray,
  isError,
  isMap,
  isPlain,
  isReference,
  isSet,
  keysOf,
  slotsOf,
  tagOf,
} from './shapes'
import { identityOf, supplied } from './supplied'

// No library does this job: they call two objects with private fields equal, or two functions unequal, where the
// checker must say that it cannot tell. Nor can they be taught that supplied elements compare by identity.

const { is, getPrototypeOf, hasOwn, keys } = Object
const arrayPrototype = Array.prototype

/** Thrown on meeting two things that cannot be seen into. */
export class CannotCompare extends Error {
  constructor(readonly what: string) {
    super(`cannot see inside ${what}`)
  }
}

// Remembering each pair is slow, and only cycles and sharing need it, so it starts once a value has proved large.
const rememberAfter = 200
const maxPairs = 250_000

/** The Sets and Maps whose members are being matched. A cycle that comes back to one finds nothing new. */
type Open = readonly (readonly [object, object])[]

const noneOpen: Open = []

/** Two prototypes that are not the same one may be from two realms, or be data to compare. */
const alikePrototypes = (a: object, b: object, pending: unknown[]): boolean => {
  if (isPlain(a) || isPlain(b)) return isPlain(a) && isPlain(b)
  const ours: object = getPrototypeOf(a)
  const theirs: object = getPrototypeOf(b)
  const name = builtInName(ours)
  if (name !== undefined) return name === builtInName(theirs)
  if (!isMereData(ours) || !isMereData(theirs)) return false
  pending.push(ours, theirs)
  return true
}

const sameMembers = (a: Iterable<unknown>, b: Iterable<unknown>, open: Open): boolean => {
  const unmatched = new Map<number, unknown[]>()
  for (const member of b) {
    const hash = fingerprint(member)
    const alike = unmatched.get(hash) ?? []
    alike.push(member)
    unmatched.set(hash, alike)
  }
  for (const member of a) {
    const alike = unmatched.get(fingerprint(member)) ?? []
    const exact = alike.indexOf(member)
    const index = exact >= 0 ? exact : alike.findIndex((other) => equalWithin(member, other, open))
    if (index < 0) return false
    alike.splice(index, 1)
  }
  return true
}

const queueFields = (a: Fields, b: Fields, names: readonly PropertyKey[], pending: unknown[]): boolean => {
  for (const name of names) {
    if (!hasOwn(b, name)) return false
    if (!is(a[name], b[name])) pending.push(a[name], b[name])
  }
  return true
}

const queueItems = (a: readonly unknown[], b: readonly unknown[], pending: unknown[]): boolean => {
  if (a.length !== b.length) return false
  for (let i = a.length - 1; i >= 0; i--) {
    if (!is(a[i], b[i])) pending.push(a[i], b[i])
    else if (a[i] === undefined && i in a !== i in b) return false
  }
  return true
}

const isIndex = (key: string): boolean => String(Number(key) >>> 0) === key

// Indices come first, so an array that ends on its last index has no other keys.
const onlyIndices = (array: readonly unknown[]): boolean => {
  const all = keys(array)
  return all.length === 0 || all[all.length - 1] === `${array.length - 1}`
}

const namedKeys = (array: readonly unknown[]): string[] => keys(array).filter((key) => !isIndex(key))

const opaque = (a: object, b: object, what: string): false => {
  if (supplied(a) && supplied(b)) return false
  throw new CannotCompare(what)
}

const privateState = (a: object, b: object): false => opaque(a, b, `the private state of ${classNameOf(a)}`)

/** Compares what two objects hold directly, and queues the pairs of their parts. */
const sameSurface = (a: Fields, b: Fields, pending: unknown[], open: Open): boolean => {
  if (supplied(a)?.unique || supplied(b)?.unique) return false
  if (typeof a !== typeof b) return false
  if (typeof a === 'function') {
    const [ours, theirs] = [identityOf(a), identityOf(b)]
    return (ours ?? theirs) === undefined ? opaque(a, b, 'a function') : ours === theirs
  }
  const prototype: object = getPrototypeOf(a)
  if (prototype !== getPrototypeOf(b) && !alikePrototypes(a, b, pending)) return false
  if (isArray(a) && isArray(b)) {
    if (prototype !== arrayPrototype && hasPrivateFields(a)) return privateState(a, b)
    if (!queueItems(a, b, pending)) return false
    if (onlyIndices(a) && onlyIndices(b)) return true
    const names = namedKeys(a)
    return names.length === namedKeys(b).length && queueFields(a, b, names, pending)
  }
  if (!isPlain(a)) {
    const slots = slotsOf(a)
    // URL and its kin are written with private fields, but their text says all.
    if ((!slots || isError(a)) && hasPrivateFields(a)) return privateState(a, b)
    if (slots) pending.push(slots, slotsOf(b))
    else if ((isSet(a) && isSet(b)) || (isMap(a) && isMap(b))) {
      const reopened = open.some(([x, y]) => x === a && y === b)
      if (a.size !== b.size || !(reopened || sameMembers(a, b, [...open, [a, b]]))) return false
    } else if (isNativeInside(a)) {
      return opaque(a, b, tagOf(a) === 'Promise' ? 'a promise' : `a value of the built-in type ${tagOf(a)}`)
    }
  }
  const names = keysOf(a)
  return names.length === keysOf(b).length && queueFields(a, b, names, pending)
}

// A loop and not a recursion, so that a long linked list cannot overflow the stack.
const equalWithin = (left: unknown, right: unknown, open: Open): boolean => {
  if (is(left, right)) return true
  if (!isReference(left) || !isReference(right)) return false
  const pending: unknown[] = []
  if (!sameSurface(left, right, pending, open)) return false
  let met: Map<object, Set<object>> | undefined
  for (let pairs = 1; pending.length > 0; pairs++) {
    const b = pending.pop()
    const a = pending.pop()
    if (!isReference(a) || !isReference(b)) return false
    if (pairs > maxPairs) throw new CannotCompare('a value that seems to have no end')
    if (pairs > rememberAfter) {
      met ??= new Map()
      const partners = met.get(a) ?? new Set()
      if (partners.has(b)) continue
      met.set(a, partners.add(b))
    }
    if (!sameSurface(a, b, pending, open)) return false
  }
  return true
}

/** Structural equality. It throws `CannotCompare` rather than guess. */
export const equal = (left: unknown, right: unknown): boolean => equalWithin(left, right, noneOpen)
