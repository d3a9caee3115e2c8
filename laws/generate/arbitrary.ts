import * as fc from 'fast-check'
import { isObject } from '../compare/shapes'

// fast-check's declarations differ between its ESM and CommonJS builds, and between versions 4 and 5, in ways that
// make one build's Arbitrary unassignable to another's. These two types name only what all of them share.

export interface Generated<T> {
  readonly value: T
  readonly value_: T
  readonly context: unknown
  readonly hasToBeCloned: boolean
}

/** Any fast-check Arbitrary of `T`. */
export interface AnyArbitrary<T> {
  generate(random: never, biasFactor: number | undefined): Generated<T>
  shrink(value: never, context: unknown): unknown
}

/** A fast-check Arbitrary that the checker hands out. Every build of fast-check 4 and 5 accepts it as its own. */
export interface Arbitrary<T> {
  generate(random: unknown, biasFactor: number | undefined): Generated<T>
  canShrinkWithoutContext(value: unknown): value is T
  shrink(value: T, context: unknown): never
  filter<U extends T>(refinement: (value: T) => value is U): Arbitrary<U>
  filter(predicate: (value: T) => boolean): Arbitrary<T>
  map<U>(mapper: (value: T) => U, unmapper?: (mapped: unknown) => T): Arbitrary<U>
  chain<U>(chainer: (value: T) => AnyArbitrary<U>): Arbitrary<U>
}

/** An Arbitrary as the checker drives it, with no runner of fast-check's: versions 4 and 5 share none. */
export interface Source<T = unknown> {
  generate(random: unknown, biasFactor: number | undefined): Generated<T>
  shrink(value: T, context: unknown): Iterable<Generated<T>>
}

export const isSource = (value: unknown): value is Source =>
  isObject(value) && typeof value.generate === 'function' && typeof value.shrink === 'function'

/** Whether an error is that of `fc.pre`, which asks for a run to be skipped. */
export const isPrecondition = (error: unknown): boolean => fc.PreconditionFailure.isFailure(error)

/** Sees an Arbitrary as a Source, which at run time it is. */
export const asSource = <T>(arbitrary: AnyArbitrary<T>): Source<T> => arbitrary as Source<T>

/** Hands out one of fast-check's own Arbitraries under the type that suits every build. */
export const handOut = <T>(arbitrary: AnyArbitrary<T>): Arbitrary<T> => arbitrary as Arbitrary<T>
