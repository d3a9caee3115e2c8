import * as fc from 'fast-check'
import { fingerprint, mix } from '../compare/fingerprint'
import { isArray, isPlain, isReference, isThenable } from '../compare/shapes'
import { markSupplied } from '../compare/supplied'
import type { Source } from './arbitrary'
import type { ElementFamily } from './families'
import type { Round } from './round'
import { Constant, Drawn, styleOf, mapEach, type Sample } from './sample'

export type Elements = (seed: number, round: Round) => Sample

const pick = <T>(items: readonly T[], seed: number): T => items[seed % items.length] as T // The index is in range.

const constant = (value: unknown, simpler: readonly Sample[]): Sample => new Constant(value, () => simpler)

const simplest: Sample[] = []
for (const value of [1, 2, 3]) simplest.push(constant(value, [...simplest]))

const integers = [...simplest, ...[4, 5, 6, 7, 8, 9, 10, 11, 42].map((value) => constant(value, simplest))]

/** Elements that no container has trouble with. */
export const ordinaryElements: Elements = (seed, { index }) => pick(integers, mix(seed, index))

let uniqueCount = 0

/** Makes an element that is equal only to itself. All runs share it, so it is frozen where it can be. */
const unique = <T>(value: T, label?: string): T => {
  markSupplied(value, { fingerprint: mix(13, uniqueCount++), unique: true, label })
  return isReference(value) && (isArray(value) || isPlain(value)) ? Object.freeze(value) : value
}

const thenable = (value: unknown): unknown =>
  unique({ then: (resolve: (value: unknown) => void) => void resolve(value) }, `thenable(${String(value)})`)

const familyOf = (value: unknown): ElementFamily | undefined => {
  if (value === null || value === undefined) return 'nullish'
  if (typeof value === 'number') {
    return Object.is(value, -0) ? '-0' : Number.isNaN(value) ? 'NaN' : value === 1 ? undefined : 'numbers'
  }
  if (typeof value === 'string') return 'strings'
  if (typeof value === 'boolean') return 'booleans'
  if (typeof value === 'function') return 'functions'
  return isArray(value) ? 'arrays' : isThenable(value) ? 'thenables' : 'objects'
}

// Each group holds values that careless code takes for one another. A round leans on one group, so that they meet.
const groups = [
  [null, undefined],
  [0, -0, NaN],
  [false, true, '', undefined, -1, 0.1, 2 ** 40, Infinity],
  ['1', 1, unique([1]), 'a', 'A', 'ab', '__proto__'],
  [unique([]), unique([1, 2]), unique([unique([3]), unique([])]), unique([null])],
  [unique({}), unique({ a: 1 }), unique({ a: 2 }), unique(new Error('element')), unique(new Date(0))],
  [unique(() => 1, '() => 1'), unique((x: unknown) => x, '(x) => x')],
  [thenable(1), thenable(2), unique(Promise.resolve(3), 'Promise.resolve(3)')],
].map((group) => group.map((value) => ({ family: familyOf(value), sample: constant(value, simplest) })))

// An element stays one object for all copies of an input, so that it equals itself even if nothing can see into it.
const pin = <T>(value: T, label?: string): T => {
  markSupplied(value, { fingerprint: fingerprint(value), unique: false, label })
  return value
}

// Thenables have a family already, and fast-check would copy a value that has its clone method.
const canNest = (value: unknown): boolean => !isThenable(value) && !fc.hasCloneMethod(value)

const lateRound = 400

const nest = (value: unknown): Sample =>
  constant(pin(value, typeof value === 'function' ? '<a value of the same type>' : undefined), simplest)

/**
 * The default elements. `nested` are values of the type under test, for an instance that flattens by accident. An
 * integer stands in for each element that is left out, so that a seed gives the same inputs in all other ways.
 */
export const awkwardElements = (nested: readonly unknown[], without: readonly ElementFamily[]): Elements => {
  const own = nested.filter(canNest).map((value) => ({ family: 'nested' as const, sample: nest(value) }))
  const kept = (own.length > 0 ? [...groups, own] : groups).map((group) =>
    group.map(({ family, sample }, index) => (family && without.includes(family) ? pick(integers, index) : sample)),
  )
  const everything = kept.flat()
  const byStyle = kept.map((group) => [integers, integers, group, group, group, group, everything, everything])
  // Once integers have shown nothing for so long, they get a smaller share.
  const lateByStyle = kept.map((group) => [integers, group, group, group, group, group, group, everything])
  return (seed, { index }) => {
    const styles = pick(index < lateRound ? byStyle : lateByStyle, index)
    return pick(pick(styles, styleOf(seed + index)), mix(seed, index))
  }
}

/** fast-check copies a value that has its clone method, such as one of `fc.func`, and a copy is another element. */
const withoutCloneMethod = (value: unknown): unknown => {
  if (!fc.hasCloneMethod(value) || Reflect.defineProperty(value, fc.cloneMethod, { value: undefined })) return value
  // fast-check has fixed the method on a value that it made of parts.
  if (isArray(value)) return [...value]
  if (typeof value === 'function') return (...args: unknown[]) => Reflect.apply(value, undefined, args)
  const { [fc.cloneMethod]: _, ...fields } = Object.getOwnPropertyDescriptors(value)
  return Object.create(Object.getPrototypeOf(value), fields)
}

const maxChosen = 1024

/** The elements of the `elements` option. */
export const chosenElements = (source: Source, lawSeed: number): Elements => {
  let functions = 0
  const share = (sample: Sample): Sample => {
    const value = withoutCloneMethod(sample.make())
    // Nothing can see into a function, so each is told from the others by a number of its own.
    if (typeof value === 'function') markSupplied(value, { fingerprint: mix(11, functions++), unique: false })
    let shrinks: Sample[] | undefined
    return new Constant(pin(value), () => (shrinks ??= [...mapEach(sample.shrinks(), share)]))
  }
  const drawn: Sample[] = []
  return (seed, round) => {
    const index = mix(seed, round.index) % maxChosen
    return (drawn[index] ??= share(new Drawn(source, mix(lawSeed, index), round)))
  }
}
