// How built-in functions run their callbacks. `Call` and `Apply` add to this what only a written call needs.
import type { Fn } from './fn'
import type { InvokeAll } from './invoke'
import type { Verdict } from './misfit'
import type { One, Plan, PlanOf, Two } from './wiring'

// A call that does not fit takes the general way, which says what is wrong with it.
type RunOne<F extends Fn, P extends Plan, A> = [A] extends P['one']
  ? (P['ready'] & One<A>)['return']
  : InvokeAll<F, [A]>

type RunTwo<F extends Fn, P extends Plan, A, B> = [A, B] extends P['two']
  ? (P['ready'] & Two<A, B>)['return']
  : InvokeAll<F, [A, B]>

/** F of one argument. */
export type Run<F extends Fn, A> = RunOne<F, PlanOf<F>, A>

/** Its argument takes part in inference but not in the test that follows, which would evaluate `return` again. */
interface Probe<_Subject> {}

/** `Run` by inference. It costs more, but takes one of the compiler's 100 levels, not two, so F can recurse deeper. */
export type RunShallow<F extends Fn, A> = [A] extends PlanOf<F>['one']
  ? [F, Probe<PlanOf<F>['ready'] & One<A>>] extends [unknown, Probe<{ return: infer Result }>]
    ? Result
    : never
  : InvokeAll<F, [A]>

/** F of two arguments. */
export type Run2<F extends Fn, A, B> = RunTwo<F, PlanOf<F>, A, B>

/** F of any number of arguments. */
export type RunAll<F extends Fn, Args extends readonly unknown[]> = Args extends [infer A]
  ? Run<F, A>
  : Args extends [infer A, infer B]
    ? Run2<F, A, B>
    : InvokeAll<F, Args>

/** Predicate P of one argument: `true`, `false`, `boolean` or a misfit. */
export type Test<P extends Fn, A> = Verdict<P, Run<P, A>>

/** Predicate P of two arguments. */
export type Test2<P extends Fn, A, B> = Verdict<P, Run2<P, A, B>>

type EachUnchecked<Ready extends Plan['ready'], T> = { [I in keyof T]: (Ready & One<T[I]>)['return'] }

/** F of each item of a tuple that has no optional ones. If all of them fit, one check does for all. */
export type RunEach<F extends Fn, T extends readonly unknown[]> = [T[number]] extends PlanOf<F>['one']
  ? EachUnchecked<PlanOf<F>['ready'], T>
  : { [I in keyof T]: Run<F, T[I]> }
