// How built-in functions run their callbacks. `Call` and `Apply` add to this what only a written call needs.
import type { Fn, Given } from './fn'
import type { Misfit, MisfitIn, Unless, Verdict } from './misfit'
import type { Fill, Layout } from './slots'

type Position = '~0' | '~1' | '~2' | '~3'
type AnyGiven = Given<unknown, unknown, unknown, unknown, unknown>

type Rejection<F extends Fn, G extends AnyGiven, P extends Position = Position> = P extends unknown
  ? [G[P]] extends [F['~input'][P]]
    ? never
    : Unless<MisfitIn<G[P]>, Misfit<F, F['~input'][P], G[P]>>
  : never

/** In an intersection `this` is the whole, so F's `return` sees the arguments. */
type Invoke<F extends Fn, G extends AnyGiven> = G extends F['~input'] ? (F & G)['return'] : Rejection<F, G>

export type Item<Args extends readonly unknown[], I extends number> = `${I}` extends keyof Args
  ? Args[I]
  : number extends Args['length']
    ? Args[I]
    : never

type GivenAll<Args> = Args extends readonly unknown[]
  ? Given<Args, Item<Args, 0>, Item<Args, 1>, Item<Args, 2>, Item<Args, 3>>
  : never

/** A union of functions takes the general path, which splits it. */
type LayoutOf<F extends Fn, All = F> = F extends unknown ? ([All] extends [F] ? Layout<F['~slots']> : 'other') : never

/** F of any number of arguments. */
export type RunAll<F extends Fn, Args extends readonly unknown[]> = F extends unknown
  ? Invoke<F, GivenAll<Fill<F['~slots'], Args>>>
  : never

/** F of one argument. */
export type Run<F extends Fn, A> =
  LayoutOf<F> extends 'none'
    ? Invoke<F, Given<[A], A>>
    : LayoutOf<F> extends 'first'
      ? Invoke<F, Given<[F['~slots'][0], A], F['~slots'][0], A>>
      : LayoutOf<F> extends 'second'
        ? Invoke<F, Given<[A, F['~slots'][1]], A, F['~slots'][1]>>
        : RunAll<F, [A]>

/** F of two arguments. */
export type Run2<F extends Fn, A, B> = LayoutOf<F> extends 'none' ? Invoke<F, Given<[A, B], A, B>> : RunAll<F, [A, B]>

/** Predicate P of one argument: `true`, `false`, `boolean` or a misfit. */
export type Test<P extends Fn, A> = Verdict<P, Run<P, A>>

/** Predicate P of two arguments. */
export type Test2<P extends Fn, A, B> = Verdict<P, Run2<P, A, B>>

/** What is known of a result while the arguments are generic: F's declared output, or else its unevaluated `return`. */
export type Outline<F extends Fn, Args extends readonly unknown[]> = unknown extends F['~output']
  ? (F & GivenAll<Fill<F['~slots'], Args>>)['return']
  : F['~output']

/** F of each item of a tuple that has no optional ones. If all of them fit, it checks them at once. */
export type RunEach<F extends Fn, T extends readonly unknown[]> = [LayoutOf<F>, T[number]] extends [
  'none',
  F['~input']['~0'],
]
  ? { [I in keyof T]: (F & One<T[I]>)['return'] }
  : [LayoutOf<F>, F['~slots'][0], T[number]] extends ['first', F['~input']['~0'], F['~input']['~1']]
    ? EachAfter<F, F['~slots'][0], T>
    : [LayoutOf<F>, T[number], F['~slots'][1]] extends ['second', F['~input']['~0'], F['~input']['~1']]
      ? EachBefore<F, F['~slots'][1], T>
      : { [I in keyof T]: Run<F, T[I]> }

type EachAfter<F extends Fn, A, T> = { [I in keyof T]: (F & Two<A, T[I]>)['return'] }
type EachBefore<F extends Fn, B, T> = { [I in keyof T]: (F & Two<T[I], B>)['return'] }

interface One<A> {
  '~args': [A]
  '~0': A
}

interface Two<A, B> {
  '~args': [A, B]
  '~0': A
  '~1': B
}
