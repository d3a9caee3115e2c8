import { type Fields, isArray, isMap, isPlain, isPromise, isReference, isSet, keysOf, slotsOf } from './shapes'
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

const ofPrimitive = (value: unknown): number => {
  if (typeof value === 'string') return ofText(value, 1)
  if (typeof value === 'number' && is(value | 0, value)) return mix(2, value)
  return value === undefined ? 3 : value === null ? 4 : is(value, -0) ? 5 : ofText(String(value), 6)
}

const maxDepth = 200
const maxObjects = 50_000

interface Walk {
  readonly ancestors: object[]
  objects: number
}

const ordered = (items: readonly unknown[], walk: Walk): number => {
  let hash = 7
  for (let i = 0; i < items.length; i++) hash = mix(hash, visit(items[i], walk))
  return hash
}

// A sum, so that the order of keys and members does not count, as it does not for equality.
const ofContents = (value: Fields, walk: Walk): number => {
  if (isArray(value)) return ordered(value, walk)
  // Under a test runner, Node hangs a serial number on every promise.
  if (isPromise(value)) return 14
  let sum = 8
  for (const key of keysOf(value)) sum = (sum + mix(ofPrimitive(key), visit(value[key], walk))) | 0
  if (isPlain(value)) return mix(sum, 9)
  if (isSet(value) || isMap(value)) for (const member of value) sum = (sum + mix(10, visit(member, walk))) | 0
  return mix(sum, ordered(slotsOf(value) ?? [], walk))
}

const visit = (value: unknown, walk?: Walk): number => {
  if (!isReference(value)) return ofPrimitive(value)
  const known = supplied(value)?.fingerprint
  if (known !== undefined) return known
  if (typeof value === 'function') return identityOf(value) ?? 11
  const within = walk ?? { ancestors: [], objects: 0 }
  const { ancestors } = within
  if (++within.objects > maxObjects || ancestors.length > maxDepth || ancestors.includes(value)) return 12
  ancestors.push(value)
  const hash = ofContents(value, within)
  ancestors.pop()
  // Where a walk was cut short depends on the order of keys, so such a walk gives nothing.
  return within.objects > maxObjects ? 12 : hash
}

/** A hash that is the same for structurally equal values, and nearly always differs for others. */
export const fingerprint = (value: unknown): number => visit(value)
