import type { Primitive } from '../../types/index'
import type { Contents, IsMappable, Refilled } from '../../types/support/collections'
import type { Levels, Nested, NextLevel } from '../../types/support/levels'
import type { IsKnown } from '../../types/support/pending'
import type { List } from '../../types/support/shapes'
import type { Apply } from '../core/call'
import type { Fn } from '../core/fn'
import type { Item } from '../core/invoke'
import type { MisfitIn, Unless } from '../core/misfit'
import type { RunAll } from '../core/run'
import type { Capture } from '../match/pattern'

export type Created<PatternAndArgs, Self extends Fn> = PatternAndArgs extends readonly [infer Pattern, ...infer Args]
  ? Unless<Misfits<FnsWithin<Nested<Pattern>>, Args>, Filled<Pattern, Args, Self>>
  : never

/** The index of an `arg` with no constraint. Reading that argument needs no test, so it may be a type variable. */
type PlainArgIndex<F> =
  F extends Capture<infer Index extends number, infer Constraint> ? (unknown extends Constraint ? Index : never) : never

/** The Fns on a level and below it. */
type FnsWithin<Level, Left = Levels, Found = never> = [Level] extends [never]
  ? Found
  : Left extends `.${infer Fewer}`
    ? FnsWithin<NextLevel<Exclude<Level, Fn>>, Fewer, Found | Extract<Level, Fn>>
    : Found

type Misfits<F, Args extends List> = F extends Fn
  ? [PlainArgIndex<F>] extends [never]
    ? MisfitIn<RunAll<F, Args>>
    : never
  : never

// prettier-ignore
type Filled<T, Args extends List, Self extends Fn> =
  T extends Primitive ? T
  : T extends Fn ? ([PlainArgIndex<T>] extends [never] ? RunAll<T, Args> : Item<Args, PlainArgIndex<T>>)
  : IsMappable<T> extends true ? { [K in keyof T]: FilledBelow<T[K], Args, Self> }
  : Refilled<T, { [K in keyof Contents<T>]: FilledBelow<Contents<T>[K], Args, Self> }>

type FilledBelow<T, Args extends List, Self extends Fn> =
  IsKnown<Self, T> extends true ? Filled<T, Args, Self> : Apply<Self, [T, ...Args]>
