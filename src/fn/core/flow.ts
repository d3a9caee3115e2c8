// Feeds a value through stages. The stages are linked once for a pipeline, however many values go through it.
import type { Fn } from './fn'
import type { Item } from './invoke'
import type { Fitting, MisfitIn } from './misfit'
import type { Run, RunAll } from './run'
import type { One, Plan, PlanOf } from './wiring'

interface Link {
  /** A value X may take the quick way if `[X, X]` extends this. */
  fits: unknown
  ready: Plan['ready']
  next: Link
}

interface Stage<F extends Fn, Later> extends Link {
  fits: [...PlanOf<F>['one'], Fitting]
  ready: PlanOf<F>['ready']
  next: Linked<Later>
  stage: F
}

/** Stages that are an array, not a tuple, end in a value that is not known. */
interface End<IsKnown> extends Link {
  fits: never
  known: IsKnown
}

type Linked<Stages> = Stages extends readonly [infer First extends Fn, ...infer Later]
  ? Stage<First, Later>
  : End<Stages extends readonly [] ? true : false>

type Follow<X, L extends Link> = [X, X] extends L['fits']
  ? Follow<(L['ready'] & One<X>)['return'], L['next']>
  : [MisfitIn<X>] extends [never]
    ? L extends { stage: infer F extends Fn }
      ? Follow<Run<F, X>, L['next']>
      : L extends { known: true }
        ? X
        : unknown
    : MisfitIn<X>

/** X after the stages, or the first misfit on the way. */
export type Flow<X, Stages> = Stages extends unknown ? Follow<X, Linked<Stages>> : never

/** Like `Flow`, but the first stage gets any number of arguments. */
export type FlowAll<Args extends readonly unknown[], Stages> = Args extends [infer Only]
  ? Flow<Only, Stages>
  : Stages extends readonly [infer First extends Fn, ...infer Later]
    ? Flow<RunAll<First, Args>, Later>
    : Flow<Item<Args, 0>, Stages>

export type Backwards<Stages, Done extends Fn[] = []> = Stages extends readonly [infer First extends Fn, ...infer Later]
  ? Backwards<Later, [First, ...Done]>
  : Stages extends readonly []
    ? Done
    : Fn[]
