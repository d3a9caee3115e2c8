import type { Five } from './positions'
import type { Unconstrained, Variance } from './variance'

// Throughout, `Steps` is a union of argument lists: one for each value of F that goes into a result.

/** The leading arguments of all the steps, joined as F's variance allows, and then `A`. */
export type JoinedSlots<F, Steps extends Five, A, Wanted extends Five = never> = [
  JoinedByVariance<Steps, Wanted, 0>[Variance<F, 5>],
  JoinedByVariance<Steps, Wanted, 1>[Variance<F, 4>],
  JoinedByVariance<Steps, Wanted, 2>[Variance<F, 3>],
  JoinedByVariance<Steps, Wanted, 3>[Variance<F, 2>],
  A,
]

/** Whether the steps agree in each invariant slot. */
export type Compatible<F, Steps extends Five> = [
  AgreementCount<Steps, 0>[Variance<F, 5>],
  AgreementCount<Steps, 1>[Variance<F, 4>],
  AgreementCount<Steps, 2>[Variance<F, 3>],
  AgreementCount<Steps, 3>[Variance<F, 2>],
] extends [1, 1, 1, 1]
  ? true
  : false

/** Marks the arguments of a step whose type is `any`. Its invariant ones give way to those of a step that has a type. */
export interface Untold {
  readonly untold: true
}

/** To intersect with arguments that are made from those of a step. */
export type UntoldIf<Step> = Step extends Untold ? Untold : unknown

type Index = 0 | 1 | 2 | 3 | 4

export interface JoinedByVariance<Steps extends Five, Wanted extends Five, I extends Index> {
  out: Steps[I]
  in: Consumers<Steps, I> extends (all: infer All) => void ? All : never
  // If what is wanted differs, the steps' own argument stands, and the error is reported where the result goes. Steps
  // that do not agree get here only if one fits the other's argument, which is then their union.
  invariant: [...Settled<Steps | Wanted, I>, ...Settled<Steps, I>, ...AnyOf<Steps, I>][0]
}

export interface AgreementCount<Steps extends Five, I extends Index> {
  out: 1
  in: 1
  invariant: Agreed<Exclude<Steps, Untold>, I>['length']
}

type Settled<Steps extends Five, I extends Index> = [...Agreed<Steps, I>, ...Agreed<Exclude<Steps, Untold>, I>]

// A conditional type, or the compiler would index the list above before it is complete.
type AnyOf<Steps extends Five, I extends Index> = [Steps] extends [unknown] ? [Steps[I]] : never

type Consumers<Steps extends Five, I extends Index> = Steps extends unknown ? (one: Steps[I]) => void : never

/**
 * `[X]` if every step has X in this slot or leaves it unconstrained, else `[]`. Inference first strikes out the members
 * that two unions share, which removes the unconstrained ones without a test that a generic X would defer.
 */
type Agreed<Steps extends Five, I extends Index> = [Cells<Steps, I> | Cell<Unconstrained>] extends [
  Cell<Unconstrained> | Cell<infer X>,
]
  ? [X]
  : []

type Cells<Steps extends Five, I extends Index> = Steps extends unknown ? Cell<Steps[I]> : never

/** Fits only a cell of the very same type, so a union of cells keeps every member. */
export interface Cell<in out X> {
  readonly cell: (x: X) => X
}
