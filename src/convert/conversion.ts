import type { Type, Types } from '../index'

/** A value that can be converted: its `type` is its tag. */
export interface Tagged {
  readonly type: string | number
}

export type Tag = Tagged['type']

/** What a step can take: a tagged value, a tuple of one to five sources, or an array of a source. */
export type ConversionSource = Tagged | readonly ConversionSource[]

/** How a step names its source at run time: `'cube'`, `['move', 'mesh']` or `{ each: 'mesh' }`. */
export type Pattern<From> = From extends readonly unknown[]
  ? readonly From[number][] extends Readonly<From>
    ? { readonly each: Pattern<From[number]> }
    : { readonly [Index in keyof From]: Pattern<From[Index]> }
  : From extends Tagged
    ? From['type']
    : never

/** One step. The same type declares it in {@link Conversions}, and implements it for `converter`. */
export interface Conversion<From extends ConversionSource, To extends Tagged> {
  readonly from: Pattern<From>
  readonly to: To['type']
  /** A finite number, at least 0. The default is 1. */
  readonly cost?: number
  readonly convert: (value: From) => To
}

/** A step with an effect in the monad `F`, for `converterIn`. `Leading` is F's other arguments, such as an error. */
export interface ConversionIn<
  F extends Types,
  From extends ConversionSource,
  To extends Tagged,
  Leading extends readonly [unknown?, unknown?, unknown?, unknown?] = [],
> {
  readonly from: Pattern<From>
  readonly to: To['type']
  /** A finite number, at least 0. The default is 1. */
  readonly cost?: number
  readonly effect: (
    value: From,
  ) => Type<F, [Slots<Leading>[0], Slots<Leading>[1], Slots<Leading>[2], Slots<Leading>[3], To]>
  /** For the compiler alone, which cannot read these back from the type of `effect`. */
  readonly declared?: { readonly monad: F; readonly to: To; readonly leading: Slots<Leading> }
}

/** Right-aligned, as in `Type`. */
type Slots<Leading extends readonly [unknown?, unknown?, unknown?, unknown?]> = {
  0: [never, never, never, never]
  1: [never, never, never, Leading[0]]
  2: [never, never, Leading[0], Leading[1]]
  3: [never, Leading[0], Leading[1], Leading[2]]
  4: [Leading[0], Leading[1], Leading[2], Leading[3]]
}[Leading['length']]

/**
 * The registry of conversions. Keys only name the steps, and groups nest. Add yours by augmenting the module:
 *
 * ```ts
 * declare module 'hkt-land/convert' {
 *   interface Conversions {
 *     solids: { cube: Conversion<Cube, Mesh> }
 *   }
 * }
 * ```
 */
export interface Conversions {}

declare global {
  /** What every installed copy of hkt-land has in its `Conversions`. Augment that interface, not this one. */
  interface HktLandConversions extends Conversions {}
}
