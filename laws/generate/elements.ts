import * as fc from 'fast-check'
import { fingerprint, mix } from '../compare/fingerprint'
import { isArray, isPlain, isReference, isThenable } from '../compare/shapes'
import { markSupplied } from '../compare/supplied'
import type { Source } from './arbitrary'
import { Constant, Drawn, styleOf, mapEach, type Sample } from './sample'

/** Gives an element for a seed. `round` counts the runs of a law. */
export type Elements = (seed: number, round: number) => Sample

const pick = <T>(items: readonly T[], seed: number): T => items[seed % items.length] as T // The index is in range.

const constant = (value: unknown, simpler: readonly Sample[]): Sample => new Constant(value, () => simpler)

const simplest: Sample[] = []
for (const value of [1, 2, 3]) simplest.push(constant(value, [...simplest]))

const integers = [...simplest, ...[4, 5, 6, 7, 8, 9, 10, 11, 42].map((value) => constant(value, simplest))]

/** Elements that no container has trouble with. */
export const ordinaryElements: Elements = (seed, round) => pick(integers, mix(seed, round))

let uniqueCount = 0

/** Makes an element that is equal only to itself. All runs share it, so it is frozen where it can be. */
const unique = <T>(value: T, label?: string): T => {
  markSupplied(value, { fingerprint: mix(13, uniqueCount++), unique: true, label })
  return isReference(value) && (isArray(value) || isPlain(value)) ? Object.freeze(value) : value
}

const thenable = (value: unknown): unknown =>
  unique({ then: (resolve: (value: unknown) => void) => void resolve(value) }, `thenable(${String(value)})`)

// Each family holds values that careless code takes for one another. A run leans on one family, so that they meet.
const families = [
  [null, undefined],
  [0, -0, NaN],
  [false, true, '', undefined, -1, 0.1, 2 ** 40, Infinity],
  ['1', 1, unique([1]), 'a', 'A', 'ab', '__proto__'],
  [unique([]), unique([1, 2]), unique([unique([3]), unique([])]), unique([null])],
  [unique({}), unique({ a: 1 }), unique({ a: 2 }), unique(new Error('element')), unique(new Date(0))],
  [unique(() => 1, '() => 1'), unique((x: unknown) => x, '(x) => x')],
  [thenable(1), thenable(2), unique(Promise.resolve(3), 'Promise.resolve(3)')],
].map((family) => family.map((value) => constant(value, simplest)))

const awkward = families.flat()

// An element stays one object for all copies of an input, so that it equals itself even if nothing can see into it.
const pin = <T>(value: T, label?: string): T => {
  markSupplied(value, { fingerprint: fingerprint(value), unique: false, label })
  return value
}

// Thenables have a family already, and fast-check would copy a value that has its clone method.
const canNest = (value: unknown): boolean => !isThenable(value) && !fc.hasCloneMethod(value)

const nest = (value: unknown): Sample =>
  constant(pin(value, typeof value === 'function' ? '<a value of the same type>' : undefined), simplest)

/** The default elements. `nested` are values of the type under test, for an instance that flattens by accident. */
export const awkwardElements = (nested: readonly unknown[]): Elements => {
  const own = nested.filter(canNest).map(nest)
  const all = own.length > 0 ? [...families, own] : families
  const everything = [...awkward, ...own]
  const byStyle = all.map((family) => [integers, integers, family, family, family, family, everything, everything])
  return (seed, round) => pick(pick(pick(byStyle, round), styleOf(seed + round)), mix(seed, round))
}

const maxChosen = 1024

/** The elements of the `elements` option. */
export const chosenElements = (source: Source, lawSeed: number): Elements => {
  const share = (sample: Sample): Sample => {
    let shrinks: Sample[] | undefined
    return new Constant(pin(sample.make()), () => (shrinks ??= [...mapEach(sample.shrinks(), share)]))
  }
  const drawn: Sample[] = []
  return (seed, round) => {
    const index = mix(seed, round) % maxChosen
    return (drawn[index] ??= share(new Drawn(source, mix(lawSeed, index))))
  }
}
