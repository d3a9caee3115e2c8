import type { Identical } from '../booleans/logic'
import type { Fn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { Run, Test } from '../core/run'

/** The misfits are sought member by member, since an `unknown` result would swallow them. */
export type MappedMembers<F extends Fn, Union> = Unless<
  Union extends unknown ? MisfitIn<Run<F, Union>> : never,
  Union extends unknown ? Run<F, Union> : never
>

/** The members for which the predicate may give Wanted. */
export type SiftedMembers<P extends Fn, Wanted, Union> = Unless<
  MisfitIn<Union extends unknown ? Test<P, Union> : never>,
  Union extends unknown ? (Wanted extends Test<P, Union> ? Union : never) : never
>

/** Candidates for a parameter's type are intersected. */
export type Intersect<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

type Getter<T> = () => T

type Overloads<Union> = Intersect<Union extends unknown ? Getter<Union> : never>

/**
 * An intersection of functions is an overloaded function, and inference reads its last overloads. `object` is there
 * to be what remains at the end.
 */
export type ListMembers<Union> = PeelEights<object & Overloads<Union>>

/** Every step compares all overloads with each other, so fewer steps are much faster. With too few, A repeats. */
// prettier-ignore
type PeelEights<Getters, Members extends unknown[] = []> = Getters extends {
  (): infer A; (): infer B; (): infer C; (): infer D; (): infer E; (): infer F; (): infer G; (): infer H
}
  ? Identical<A, B> extends true
    ? Peel<Getters, Members>
    : PeelEights<Without<Getters, Overloads<A | B | C | D | E | F | G | H>>, [A, B, C, D, E, F, G, H, ...Members]>
  : Members

type Peel<Getters, Members extends unknown[]> = Getters extends () => infer Last
  ? Peel<Without<Getters, Getter<Last>>, [Last, ...Members]>
  : Members

/**
 * Inference sets aside what two intersections share. Unlike `Exclude`, that spares a member's subtypes. The `object`
 * lets the test pass at once, where comparing the intersections would take quadratic time.
 */
type Without<All, One> = All extends object | (One & infer Others) ? Others : never
