// How built-in functions run their callbacks. `Call` and `Apply` add to this what only a written call needs.
import type { Callable, Returning } from './fn'
import type { GivenAll, InvokeAll } from './invoke'
import type { Verdict } from './misfit'
import type { AnyPlan, IsStarved, Layout, One, Plan, PlanOf, ReadyFor, StagePlanOf, Two } from './wiring'

// A call that does not fit takes the general way, which says what is wrong with it.
type RunOne<F extends Callable, P extends AnyPlan, A> =
  P extends Plan<unknown, A> ? (P['ready'] & One<A>)['return'] : InvokeAll<F, [A]>

type RunTwo<F extends Callable, P extends AnyPlan, A, B> =
  P extends Plan<unknown, A, B> ? (P['ready'] & Two<A, B>)['return'] : InvokeAll<F, [A, B]>

/** F of one argument, or a misfit if it needs more. */
export type Run<F extends Callable, A> = RunOne<F, StagePlanOf<F>, A>

/** F of one argument, with `never` for any that are missing, as in a written call. */
export type RunAnyway<F extends Callable, A> = RunOne<F, PlanOf<F>, A>

/** Its argument takes part in inference but not in the test that follows, which would evaluate `return` again. */
interface Probe<_Subject> {}

/** `return` by inference. It costs more, but takes one of the compiler's 100 levels, not two, so F can recurse deeper. */
type Inferred<F, Called> = [F, Probe<Called>] extends [unknown, Probe<{ return: infer Result }>] ? Result : never

/** `RunAnyway` for a function that may be recursive. */
export type RunShallow<F extends Callable, A> =
  PlanOf<F> extends Plan<unknown, A> ? Inferred<F, PlanOf<F>['ready'] & One<A>> : InvokeAll<F, [A]>

/** `RunAll` for a function that may be recursive. */
export type RunAllShallow<F extends Callable, Args extends readonly unknown[]> = F extends unknown
  ? [unknown[], GivenAll<Args>] extends [F['~slots'], F['~input']]
    ? Inferred<F, F & GivenAll<Args>>
    : RunAll<F, Args>
  : never

/** F of two arguments. */
export type Run2<F extends Callable, A, B> = RunTwo<F, PlanOf<F>, A, B>

/** F of any number of arguments. */
export type RunAll<F extends Callable, Args extends readonly unknown[]> = Args extends []
  ? InvokeAll<F, []>
  : Args extends [infer A]
    ? RunAnyway<F, A>
    : Args extends [infer A, infer B]
      ? Run2<F, A, B>
      : InvokeAll<F, Args>

/** Predicate P of one argument: `true`, `false`, `boolean` or a misfit. */
export type Test<P extends Callable, A> = Verdict<P, Run<P, A>>

/** Predicate P of two arguments. */
export type Test2<P extends Callable, A, B> = Verdict<P, Run2<P, A, B>>

/** A function from `ReadyFor`, of one argument. */
export type RunReady<Ready, A> = (Ready & One<A>)['return']

type EachReady<Ready, T> = { [I in keyof T]: RunReady<Ready, T[I]> }

type EachDirectly<F, T> = { [I in keyof T]: (F & Lone<T[I]>)['return'] }

/** The whole of a call to a function with no slot filled, which then needs no wiring. */
interface Lone<A> extends Returning {
  '~args': [A]
  '~0': A
}

/** F, which is no union, of each item of a tuple that has no optional ones. */
export type RunEach<F extends Callable, T extends readonly unknown[]> = [
  Layout<F['~slots']>,
  IsStarved<F>,
  T[number],
] extends ['', false, F['~input']['~0']]
  ? EachDirectly<F, T>
  : EachReady<ReadyFor<F, T[number]>, T>
