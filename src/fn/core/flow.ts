// Feeds a value through stages. The stages are linked once for a pipeline, however many values go through it.
import type { Callable } from './fn'
import type { Item } from './invoke'
import type { MisfitIn, OnlyMisfits } from './misfit'
import type { Run, RunAll } from './run'
import type { One, Plan, StagePlanOf } from './wiring'

/** A stage and those after it. Its members are worked out on first use, and then remembered. */
export interface Link {
  plan: unknown
  ready: unknown
  next: Link
  stage: Callable
}

/** Any other link is the end. That includes `Link` itself, which the compiler tries when it looks for a constraint. */
export interface Ongoing {
  isStage: true
}

interface Stage<F extends Callable, Later> extends Link, Ongoing {
  plan: StagePlanOf<F>
  ready: StagePlanOf<F>['ready']
  next: Linked<Later>
  stage: F
}

/** Stages that are an array, not a tuple, may do anything. */
interface Anything extends Callable {
  return: unknown
}

export type Linked<Stages> = Stages extends readonly [infer First extends Callable, ...infer Later]
  ? Stage<First, Later>
  : Stages extends readonly []
    ? Link
    : Stage<Anything, []>

/** Whether the stage takes X as it is. It waits for a generic X, whose constraint can take minutes to explore. */
export type Takes<L extends Link, X> =
  L[X | undefined extends unknown ? 'plan' : never] extends Plan<unknown, X, never, X> ? true : false

export type Follow<X, L extends Link> = L extends Ongoing
  ? Takes<L, X> extends true
    ? Follow<(L['ready'] & One<X>)['return'], L['next']>
    : [MisfitIn<X>] extends [never]
      ? Follow<Run<L['stage'], X>, L['next']>
      : MisfitIn<X>
  : OnlyMisfits<X>

/** X after the stages, or the first misfit on the way. */
type Flow<X, Stages> = Follow<X, Linked<Stages>>

/** Like `Flow`, but the first stage gets any number of arguments. */
export type FlowAll<Args extends readonly unknown[], Stages> = Args extends [infer Only]
  ? Flow<Only, Stages>
  : Stages extends readonly [infer First extends Callable, ...infer Later]
    ? Flow<RunAll<First, Args>, Later>
    : Flow<Item<Args, 0>, Stages>

export type Backwards<Stages, Done extends Callable[] = []> = Stages extends readonly [
  infer First extends Callable,
  ...infer Later,
]
  ? Backwards<Later, [First, ...Done]>
  : Stages extends readonly []
    ? Done
    : Callable[]
