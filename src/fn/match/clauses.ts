import type { Fn, IsFn } from '../core/fn'
import type { Run, RunAll } from '../core/run'
import type { Captured } from './captures'
import type { HasCapture, Shape } from './pattern'

export interface Clause {
  pattern: unknown
  handler: unknown
}

/** `never` has no members to match one by one, so it goes to the first clause that names it or takes everything. */
export type Matched<X, Clauses> = [X] extends [never] ? MatchedNever<Clauses> : FirstMatch<X, Clauses>

type FirstMatch<X, Clauses> = Clauses extends readonly [infer First extends Clause, ...infer Later]
  ? X extends Shape<First['pattern']>
    ? Handled<First, X>
    : FirstMatch<X, Later>
  : AnyMatch<X, Clauses>

/** Clauses in an array have no known order, so any that matches may be the first. */
type AnyMatch<X, Clauses> = Clauses extends readonly (infer Each extends Clause)[]
  ? Each extends unknown
    ? X extends Shape<Each['pattern']>
      ? Handled<Each, X>
      : never
    : never
  : never

type MatchedNever<Clauses> = Clauses extends readonly [infer First extends Clause, ...infer Later]
  ? [Shape<First['pattern']>] extends [never]
    ? Handled<First, never>
    : unknown extends Shape<First['pattern']>
      ? Handled<First, never>
      : MatchedNever<Later>
  : never

type Handled<C extends Clause, X> =
  IsFn<C['handler']> extends true
    ? HasCapture<C['pattern']> extends true
      ? RunOnParts<Extract<C['handler'], Fn>, Captured<C['pattern'], X>, X>
      : Run<Extract<C['handler'], Fn>, X>
    : C['handler']

type RunOnParts<F extends Fn, Parts extends unknown[], X> = RunAll<F, Parts extends [] ? [X] : Parts>
