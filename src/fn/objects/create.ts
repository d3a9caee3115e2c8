import type { Fn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { RunAll } from '../core/run'
import type { List } from '../tuples/shape'
import type { FnsWithin, Nested } from './levels'
import type { Fill, PlainArgIndex, Walk } from './walk'

export type Created<PatternAndArgs> = PatternAndArgs extends readonly [infer Pattern, ...infer Args]
  ? Unless<Misfits<FnsWithin<Nested<Pattern>>, Args>, Walk<Pattern, Fill<Args>>>
  : never

type Misfits<F, Args extends List> = F extends Fn
  ? [PlainArgIndex<F>] extends [never]
    ? MisfitIn<RunAll<F, Args>>
    : never
  : never
