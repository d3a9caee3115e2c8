import type { IsEqual } from '../conditions'
import type { UnionToIntersection } from '../unions'
import type { Identical } from './identity'

type Getter<T> = () => T

type Overloads<Union> = UnionToIntersection<Union extends unknown ? Getter<Union> : never>

/**
 * An intersection of functions is an overloaded function, and inference reads its last overloads. `object` is there
 * to be what remains at the end.
 */
export type ListMembers<Union> = PeelEights<object & Overloads<Union>>

/** Every step compares all overloads with each other, so fewer steps are much faster. With too few, A repeats. */
// prettier-ignore
type PeelEights<Getters, Members extends unknown[] = [], Seen = never> = Getters extends {
  (): infer A; (): infer B; (): infer C; (): infer D; (): infer E; (): infer F; (): infer G; (): infer H
}
  ? Identical<A, B> extends true
    ? Peel<Getters, Members, Seen>
    : PeelEights<
        Without<Getters, Overloads<A | B | C | D | E | F | G | H>>,
        [
          ...IfNew<A, B | C | D | E | F | G | H | Seen>, ...IfNew<B, C | D | E | F | G | H | Seen>,
          ...IfNew<C, D | E | F | G | H | Seen>, ...IfNew<D, E | F | G | H | Seen>, ...IfNew<E, F | G | H | Seen>,
          ...IfNew<F, G | H | Seen>, ...IfNew<G, H | Seen>, ...IfNew<H, Seen>, ...Members,
        ],
        A | B | C | D | E | F | G | H | Seen
      >
  : Members

type Peel<Getters, Members extends unknown[], Seen> = Getters extends () => infer Last
  ? Peel<Without<Getters, Getter<Last>>, [...IfNew<Last, Seen>, ...Members], Last | Seen>
  : Members

/**
 * Inference sets aside what two intersections share. Unlike `Exclude`, that spares a member's subtypes. The `object`
 * lets the test pass at once, where comparing the intersections would take quadratic time.
 */
type Without<All, One> = All extends object | (One & infer Others) ? Others : never

/** `[X]` and `[1]` are two members while X is generic, and may turn out to be one. These tests wait to see. */
type IfNew<Member, Seen> = [Member] extends [Seen]
  ? true extends (Seen extends unknown ? IsEqual<Member, Seen> : never)
    ? []
    : [Member]
  : [Member]
