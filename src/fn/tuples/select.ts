// Functions of a predicate. Each takes `Variants`. A predicate that answers `boolean` may or may not pass.
import type { List } from '../../types/support/shapes'
import type { Fn } from '../core/fn'
import type { MisfitIn, OnlyMisfits, Unless, Verdict } from '../core/misfit'
import type { RunReady, Test, Test2 } from '../core/run'
import type { ReadyFor } from '../core/wiring'
import type { Combine } from './combine'
import type { Blank, IndexOf, Read } from './count'
import type { Framed, HasNoItems, IsOpen, LaterItem, Leading, RestItem, Several, Trailing } from './shape'
import type { Concatenated } from './transform'

/** The members of X for which P may answer Wanted, and the misfits that it gives. */
type MembersThat<P extends Fn, Wanted, X> = X extends unknown
  ? (Wanted extends Test<P, X> ? X : never) | MisfitIn<Test<P, X>>
  : never

/** Where no member gets the answer Wanted, X may still get it whole, as `boolean` does from `Equals<boolean>`. */
type OrWhole<Members, Wanted, X, AnswerForWhole> = Unless<Members, [AnswerForWhole] extends [Wanted] ? X : never>

type SeveralThat<P extends Fn, Wanted, X, Members = OrWhole<MembersThat<P, Wanted, X>, Wanted, X, Test<P, X>>> = Unless<
  MisfitIn<Members>,
  Several<Members>
>

/** A predicate, and the answer that selects an item. As one argument they cost less for each item than as two. */
interface Question<P extends Fn = Fn, Wanted = unknown> {
  predicate: P
  wanted: Wanted
}

/** What becomes of an item, worked out once for each distinct answer. */
// prettier-ignore
type Fate<Q extends Question, Answer> =
  Verdict<Q['predicate'], Answer> extends Q['wanted'] ? 'kept'
  : Verdict<Q['predicate'], Answer> extends Not<Q['wanted']> ? 'dropped'
  : 'doubtful'

/** An item's part of the result, for each fate. Only the one that is read is worked out. */
interface Row<Q extends Question, X> {
  kept: [X]
  dropped: []
  doubtful: Unless<MisfitIn<Test<Q['predicate'], X>>, SeveralThat<Q['predicate'], Q['wanted'], X>>
}

type Rows<Q extends Question, Ready, T> = { [I in keyof T]: Row<Q, T[I]>[Fate<Q, RunReady<Ready, T[I]>>] }

type SelectedFixed<P extends Fn, Wanted, T extends List> = Gathered<
  Rows<Question<P, Wanted>, ReadyFor<P, T[number]>, T>
>

/** A misfit that is spread makes the tuple open, so only then need the rows be searched for one. */
type Gathered<Rows> =
  Combine<'concat', Rows> extends infer Items extends List
    ? number extends Items['length']
      ? Concatenated<Rows>
      : Items
    : never

/** The items for which P answers Wanted. */
export type Selected<P extends Fn, Wanted, T extends List> = T extends unknown
  ? IsOpen<T> extends true
    ? Concatenated<
        [
          SelectedFixed<P, Wanted, Leading<T>>,
          SeveralThat<P, Wanted, RestItem<T>>,
          SelectedFixed<P, Wanted, Trailing<T>>,
        ]
      >
    : SelectedFixed<P, Wanted, T>
  : never

export type Partitioned<P extends Fn, T extends List> = T extends unknown
  ? Unless<MisfitIn<Selected<P, true, T>>, [Selected<P, true, T>, Selected<P, false, T>]>
  : never

/** Whether no item was selected. */
export type IsNone<Selection> = Selection extends List ? HasNoItems<Selection> : Selection

export type Not<Answer> = Answer extends true ? false : Answer extends false ? true : Answer

type IndexedVerdicts<P extends Fn, T> = { [I in keyof T]: Test2<P, T[I], IndexOf<I>> }

type StopRows<Wanted, Verdicts> = { [I in keyof Verdicts]: Wanted extends Verdicts[I] ? [I] : [] }

type UpToCertain<Candidates, Verdicts extends List, Found = never> = Candidates extends [
  infer Key extends string,
  ...infer Later,
]
  ? boolean extends Read<Verdicts, Key>
    ? UpToCertain<Later, Verdicts, Found | Key>
    : Found | Key
  : Found | 'end'

/** The keys at which a search for the verdict Wanted may stop, and `'end'` if it may find none. */
type Stops<Wanted, Verdicts extends List> = [MisfitIn<Verdicts[number]>] extends [never]
  ? UpToCertain<Combine<'concat', StopRows<Wanted, Verdicts>>, Verdicts>
  : MisfitIn<Verdicts[number]>

type StopsIn<P extends Fn, Wanted, T extends List> = Stops<
  Wanted,
  IndexedVerdicts<P, IsOpen<T> extends true ? Leading<T> : T>
>

/** Like `MembersThat`, for a P that is also given an index. */
type MembersAt<P extends Fn, Wanted, X, Index> = X extends unknown
  ? (Wanted extends Test2<P, X, Index> ? X : never) | MisfitIn<Test2<P, X, Index>>
  : never

type LaterMembers<P extends Fn, Wanted, X> = OrWhole<MembersAt<P, Wanted, X, number>, Wanted, X, Test2<P, X, number>>

type Passing<P extends Fn, X, Index> = boolean extends Test2<P, X, Index> ? MembersAt<P, true, X, Index> : X

/** `OnlyMisfits`, once X is known. It would otherwise compare every branch of a generic search, which takes minutes. */
type Settled<X> = [X] extends [infer Known] ? OnlyMisfits<Known> : never

type FoundAt<Stop, P extends Fn, T extends List> = Stop extends 'end'
  ? IsOpen<T> extends true
    ? LaterMembers<P, true, LaterItem<T>>
    : never
  : Stop extends string
    ? Passing<P, Read<T, Stop>, IndexOf<Stop>>
    : Stop

export type Found<P extends Fn, T extends List> = T extends unknown
  ? Settled<FoundAt<StopsIn<P, true, T>, P, T>>
  : never

type TakenPastLeading<T extends List, Passed, Failed> = [MisfitIn<Passed>] extends [never]
  ? [Failed] extends [never]
    ? T
    : [...Leading<T>, ...Several<Passed>]
  : MisfitIn<Passed>

type TakenUntil<Stop, P extends Fn, T extends List> = Stop extends 'end'
  ? IsOpen<T> extends true
    ? TakenPastLeading<T, LaterMembers<P, true, LaterItem<T>>, LaterMembers<P, false, LaterItem<T>>>
    : T
  : Stop extends string
    ? Framed<T, Blank<Stop>>
    : Stop

export type TakenWhile<P extends Fn, T extends List> = T extends unknown
  ? Settled<TakenUntil<StopsIn<P, false, T>, P, T>>
  : never
