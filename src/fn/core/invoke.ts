// The general way to call a function: fill its slots, check the arguments, and read `return`.
import type { Callable, Given } from './fn'
import type { Misfit, MisfitAmong, MisfitIn, Unless } from './misfit'
import type { Fill } from './slots'

type AnyGiven = Callable['~input']

/** An item of a tuple, or `never` past its end. */
export type Item<Args extends readonly unknown[], I extends number> = `${I}` extends keyof Args
  ? Args[I]
  : number extends Args['length']
    ? Args[I]
    : never

export type GivenAll<Args> = Args extends [infer A, infer B]
  ? Given<Args, A, B>
  : Args extends readonly unknown[]
    ? Given<Args, Item<Args, 0>, Item<Args, 1>, Item<Args, 2>, Item<Args, 3>>
    : never

type Rejection<
  F extends Callable,
  G extends AnyGiven,
  Position = '~0' | '~1' | '~2' | '~3',
> = Position extends keyof AnyGiven
  ? [G[Position]] extends [F['~input'][Position]]
    ? never
    : Unless<MisfitIn<G[Position]>, Misfit<F, F['~input'][Position], G[Position]>>
  : never

/** In an intersection `this` is the whole, so F's `return` sees the arguments. */
type Invoke<F extends Callable, G extends AnyGiven> = G extends F['~input'] ? (F & G)['return'] : Rejection<F, G>

/** F of any number of arguments. */
export type InvokeAll<F extends Callable, Args extends readonly unknown[]> = F extends unknown
  ? [MisfitAmong<F['~slots']>] extends [never]
    ? Invoke<F, GivenAll<Fill<F['~slots'], Args>>>
    : MisfitAmong<F['~slots']>
  : never

/** What is known of a result while the arguments are generic: F's declared output, or else its unchecked `return`. */
export type Outline<F extends Callable, Args extends readonly unknown[]> = unknown extends F['~output']
  ? (F & GivenAll<Fill<F['~slots'], Args>>)['return']
  : F['~output']
