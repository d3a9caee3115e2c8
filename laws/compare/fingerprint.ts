import { type Fields, isArray, isMap, isObject, isPlain, isPromise, isSet, keysOf, slotsOf } from './shapes'
import { identityOf, supplied } from './supplied'

const { imul } = Math
const { is } = Object

/** Scrambles two integers into one. */
export const mix = (a: number, b: number): number => {
  const x = imul(a ^ (a >>> 16), 0x21f0aaad) + imul(b + 1, 0x9e3779b1)
  const y = imul(x ^ (x >>> 15), 0x735a2d97)
  // 30 bits, which JavaScript engines keep without boxing.
  return (y ^ (y >>> 15)) & 0x3fffffff
}

const ofText = (text: string, kind: number): number => {
  let hash = kind
  for (let i = 0; i < text.length; i++) hash = (imul(hash, 31) + text.charCodeAt(i)) | 0
  return mix(hash, text.length)
}

const ofRarePrimitive = (value: unknown): number =>
  typeof value === 'boolean' ? 15 + Number(value) : is(value, -0) ? 5 : ofText(String(value), 6)

const ofPrimitive = (value: unknown): number => {
  if (typeof value === 'number' && value !== 0 && (value | 0) === value) return mix(2, value)
  if (typeof value === 'string') return ofText(value, 1)
  return value === undefined ? 3 : value === null ? 4 : value === 0 && !is(value, -0) ? 17 : ofRarePrimitive(value)
}

const maxDepth = 200
const maxObjects = 50_000

/** An object that is being looked into, and those that it lies within. */
interface Path {
  readonly value: object
  readonly parent: Path | undefined
  readonly depth: number
  readonly walk: { objects: number }
}

const isOn = (path: Path | undefined, value: object): boolean => {
  for (let step = path; step; step = step.parent) if (step.value === value) return true
  return false
}

const ordered = (items: readonly unknown[], path: Path): number => {
  let hash = 7
  for (let i = 0; i < items.length; i++) hash = mix(hash, visit(items[i], path))
  return hash
}

// A sum, so that the order of keys and members does not count, as it does not for equality.
const ofFields = (value: Fields, path: Path): number => {
  // Under a test runner, Node hangs a serial number on every promise.
  if (isPromise(value)) return 14
  let sum = 8
  for (const key of keysOf(value)) sum = (sum + mix(ofPrimitive(key), visit(value[key], path))) | 0
  if (isPlain(value)) return mix(sum, 9)
  if (isSet(value) || isMap(value)) for (const member of value) sum = (sum + mix(10, visit(member, path))) | 0
  return mix(sum, ordered(slotsOf(value) ?? [], path))
}

const ofObject = (value: Fields, parent: Path | undefined): number => {
  const walk = parent ? parent.walk : { objects: 0 }
  const depth = parent ? parent.depth + 1 : 0
  if (++walk.objects > maxObjects || depth > maxDepth || isOn(parent, value)) return 12
  const path = { value, parent, depth, walk }
  const hash = isArray(value) ? ordered(value, path) : ofFields(value, path)
  // Where a walk was cut short depends on the order of keys, so such a walk gives nothing.
  return walk.objects > maxObjects ? 12 : hash
}

const visit = (value: unknown, path: Path | undefined): number => {
  if (typeof value === 'function') return supplied(value)?.fingerprint ?? identityOf(value) ?? 11
  return isObject(value) ? (supplied(value)?.fingerprint ?? ofObject(value, path)) : ofPrimitive(value)
}

/** A hash that is the same for structurally equal values, and nearly always differs for others. */
export const fingerprint = (value: unknown): number => visit(value, undefined)
