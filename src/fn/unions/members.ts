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
