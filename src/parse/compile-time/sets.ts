// Sets of characters, written as in the brackets of a regular expression.
import type { Unchecked } from '../../fn/core/stack'
import type { After, AsciiRange } from '../../fn/strings/code-points'
import type { LongerThan } from '../../fn/strings/text'

/** Stops lists the members of a small negated set, and is otherwise `null`. */
export interface CharSet<
  out IsNegated = Unchecked,
  out Listed = Unchecked,
  out Stops = Unchecked,
  out Source = Unchecked,
> {
  isNegated: IsNegated
  members: Listed
  stops: Stops
  source: Source
}

/** The union of the characters that a set lists, after any `^`. */
export type Members<Source, Found = never> = Source extends `${infer First}${infer Rest}`
  ? Rest extends `-${infer Last}${infer Later}`
    ? Members<Later, Found | AsciiRange<First, Last>>
    : Members<Rest, Found | First>
  : Found

type Listed<S, Found extends string[] = []> = S extends `${infer C}${infer Rest}` ? Listed<Rest, [...Found, C]> : Found

type StopsIn<Source> = Source extends LongerThan<'5'> | `${string}-${string}` ? null : Listed<Source>

type MakeSet<IsNegated, Listed, Stops, Source> = 0 extends 1 ? never : CharSet<IsNegated, Listed, Stops, Source>

export type ReadSet<Source> = Source extends `^${infer Others}`
  ? MakeSet<true, Members<Others>, StopsIn<Others>, Source>
  : MakeSet<false, Members<Source>, null, Source>

export type SetName<Set extends CharSet> = `[${Set['source']}]`

/** Whether the set has the character C. `''` is the end of the input. */
export type Has<Set extends CharSet, C> = C extends ''
  ? false
  : (C extends Set['members'] ? false : true) extends Set['isNegated']
    ? true
    : false

/** S, up to the first of the Stops. The compiler searches for each, so the cost does not grow with the length. */
type Until<S, Stops> = Stops extends [infer Stop extends string, ...infer Later]
  ? Until<S extends `${infer Before}${Stop}${string}` ? Before : S, Later>
  : S

/** S without up to eight members. It gives `[Rest]` if there may be more, so that a long run spends fuel. */
// prettier-ignore
type SkipEight<S, Set extends CharSet> =
  S extends `${infer A}${infer S1}` ? Has<Set, A> extends false ? S
  : S1 extends `${infer B}${infer S2}` ? Has<Set, B> extends false ? S1
  : S2 extends `${infer C}${infer S3}` ? Has<Set, C> extends false ? S2
  : S3 extends `${infer D}${infer S4}` ? Has<Set, D> extends false ? S3
  : S4 extends `${infer E}${infer S5}` ? Has<Set, E> extends false ? S4
  : S5 extends `${infer F}${infer S6}` ? Has<Set, F> extends false ? S5
  : S6 extends `${infer G}${infer S7}` ? Has<Set, G> extends false ? S6
  : S7 extends `${infer H}${infer S8}` ? Has<Set, H> extends false ? S7
  : [S8]
  : '' : '' : '' : '' : '' : '' : '' : ''

/** What is left of S after its leading run of members, or `[Rest]` after a part of a long run. */
export type AfterRun<S, Set extends CharSet> = Set['stops'] extends null
  ? SkipEight<S, Set>
  : After<Until<S, Set['stops']> & string, S>
