// Feeds a value through stages. The stages are linked once for a pipeline, however many values go through it.
import type { AnyFn, Callable } from './fn'
import type { Item } from './invoke'
import type { MisfitIn, OnlyMisfits, WithoutMisfits } from './misfit'
import type { Run, RunAll } from './run'
import type { One, StagePlanOf, Taker } from './wiring'

/** A stage and those after it. Its members are worked out on first use, and then remembered. */
export interface Link {
  takes: unknown
  ready: unknown
  next: Link
  stage: Callable
}

/** A link that is no stage. That includes `Link` itself, which the compiler tries when it looks for a constraint. */
export interface End {
  isStage?: never
  takes: unknown
}

interface Stage<F extends Callable, Later> {
  isStage: true
  takes: StagePlanOf<F>['first'] extends Taker<infer Input> ? WithoutMisfits<Input> : never
  ready: StagePlanOf<F>['ready']
  next: Linked<Later>
  stage: F
}

/** Stages that are an array, not a tuple, may do anything. */
interface Anything extends Callable {
  return: unknown
}

export type Linked<Stages> = Stages extends readonly [infer First extends AnyFn, ...infer Later]
  ? Stage<First, Later>
  : Stages extends readonly []
    ? Link
    : Stage<Anything, []>

// The test of `takes` waits for a generic X, whose constraint can take minutes to explore. `NoInfer` keeps a union whole,
// and `any` gives both answers, so it goes the slower way. `Advance` repeats the test, since a name for it costs at each stage.
// prettier-ignore
export type Follow<X, L extends Link> =
  L extends End ? OnlyMisfits<X>
  : (NoInfer<X> extends L['takes'] ? true : false) extends true ? Follow<(L['ready'] & One<X>)['return'], L['next']>
  : [MisfitIn<X>] extends [never] ? Follow<Run<L['stage'], X>, L['next']>
  : MisfitIn<X>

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
