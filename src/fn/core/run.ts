// How built-in functions run their callbacks. `Call` and `Apply` add to this what only a written call needs.
// A function is first started, which gives it its arguments. Reading its `return` then does the work.
import type { Callable, Returning } from './fn'
import type { Invoked, Refused } from './invoke'
import type { MisfitAmong, Verdict } from './misfit'
import type { AnyPlan, None, One, Plan, PlanOf, StagePlanOf, Two } from './wiring'

/** Of the calls with no argument, only the usual one is wired, where two slots are filled. */
export type WithNone<F extends Callable, P extends AnyPlan> = P['ready'] extends { '~bothFilled': true }
  ? P['ready'] & None
  : Invoked<F, []>

// A call that does not fit takes the general way, which says what is wrong with it.
export type WithOne<F extends Callable, P extends AnyPlan, A> =
  P extends Plan<unknown, A> ? P['ready'] & One<A> : Invoked<F, [A]>

type WithTwo<F extends Callable, P extends AnyPlan, A, B> =
  P extends Plan<unknown, A, B> ? P['ready'] & Two<A, B> : Invoked<F, [A, B]>

type WithAll<F extends Callable, Args extends readonly unknown[]> = Args extends []
  ? WithNone<F, PlanOf<F>>
  : Args extends [infer A]
    ? WithOne<F, PlanOf<F>, A>
    : Args extends [infer A, infer B]
      ? WithTwo<F, PlanOf<F>, A, B>
      : Invoked<F, Args>

/** F with the arguments of a written call, any of which may be a misfit. */
export type Started<F extends Callable, Args extends readonly unknown[]> = [MisfitAmong<Args>] extends [never]
  ? WithAll<F, Args>
  : Refused<MisfitAmong<Args>>

/** F of one argument, or a misfit if it needs more. */
export type Run<F extends Callable, A> = WithOne<F, StagePlanOf<F>, A>['return']

/** F of two arguments. */
export type Run2<F extends Callable, A, B> = WithTwo<F, PlanOf<F>, A, B>['return']

/** F of any number of arguments, with `never` for any that are missing. */
export type RunAll<F extends Callable, Args extends readonly unknown[]> = WithAll<F, Args>['return']

/** Predicate P of one argument: `true`, `false`, `boolean` or a misfit. */
export type Test<P extends Callable, A> = Verdict<P, Run<P, A>>

/** Predicate P of two arguments. */
export type Test2<P extends Callable, A, B> = Verdict<P, Run2<P, A, B>>

/** A function from `ReadyFor`, of one argument. */
export type RunReady<Ready, A> = (Ready & One<A>)['return']

/** A function from `ReadyFor`, of each item of a tuple that has no optional ones. */
export type EachReady<Ready, T> = { [I in keyof T]: RunReady<Ready, T[I]> }

/** The same for less, where `ReadyFor` gives a `Direct` function. F must be no union. */
export type EachDirectly<F, T> = { [I in keyof T]: (F & Lone<T[I]>)['return'] }

/** The whole of a call to a function with no slot filled, which then needs no wiring. */
interface Lone<A> extends Returning {
  '~args': [A]
  '~0': A
}

export type Direct = { '~direct': true }
