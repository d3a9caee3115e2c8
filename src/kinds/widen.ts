import type { Kind } from './kind'
import type { Five } from './positions'
import type { Slots } from './slots'
import type { Unconstrained, Variance } from './variance'

// Throughout, `Steps` is a union of argument lists: one for each value of F that goes into a result.

/** The last argument of a value of F. */
export type ValueOf<F, Value> = Slots<F, Value>[4]

/** F of `A`, with the leading arguments of all the steps joined as F's variance allows. */
export type Widened<F, Steps extends Five, A, Wanted extends Five = never> = Kind<
  F,
  [
    JoinedByVariance<Steps, Wanted, 0>[Variance<F, 5>],
    JoinedByVariance<Steps, Wanted, 1>[Variance<F, 4>],
    JoinedByVariance<Steps, Wanted, 2>[Variance<F, 3>],
    JoinedByVariance<Steps, Wanted, 3>[Variance<F, 2>],
    A,
  ]
>

/** Whether the steps agree in each invariant slot. */
export type Compatible<F, Steps extends Five> = [
  AgreementCount<Steps, 0>[Variance<F, 5>],
  AgreementCount<Steps, 1>[Variance<F, 4>],
  AgreementCount<Steps, 2>[Variance<F, 3>],
  AgreementCount<Steps, 3>[Variance<F, 2>],
] extends [1, 1, 1, 1]
  ? true
  : false

/** Whether `Value` was built by F. */
export type IsValue<F, Value> = [Slots<F, Value>] extends [never] ? false : true

/** `never` for a union of values that differ in an invariant argument, and so have no slots in common. */
export type Uniform<F, Value> = IsValue<F, Value> extends true ? unknown : never

type Index = 0 | 1 | 2 | 3

interface JoinedByVariance<Steps extends Five, Wanted extends Five, I extends Index> {
  out: Steps[I]
  in: Consumers<Steps, I> extends (all: infer All) => void ? All : never
  // If what is wanted differs, the steps' own argument stands, and the error is reported where the result goes.
  invariant: [...Agreed<Steps | Wanted, I>, ...Agreed<Steps, I>][0]
}

interface AgreementCount<Steps extends Five, I extends Index> {
  out: 1
  in: 1
  invariant: Agreed<Steps, I>['length']
}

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

/** AgreementCount only a cell of the very same type, so a union of cells keeps every member. */
export interface Cell<in out X> {
  readonly cell: (x: X) => X
}
