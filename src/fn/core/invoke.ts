// The general way to call a function: fill its slots, check the arguments, and read `return`.
import type { Probe } from '../../types/support/pending'
import type { Callable, Given } from './fn'
import type { Expect, Misfit, MisfitAmong, MisfitIn, Unless } from './misfit'
import type { Fill } from './slots'

type AnyGiven = Callable['~input']

/** An item of a tuple, or `never` past its end. */
export type Item<Args extends readonly unknown[], I extends number> = `${I}` extends keyof Args
  ? Args[I]
  : number extends Args['length']
    ? Args[I]
    : never

type GivenAll<Args> = Args extends [infer A, infer B]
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

/** A call that is over before it starts. */
export interface Refused<Reason> {
  return: Reason
}

/** A call of a function that extends `Returns`. Inferring the result takes one of the compiler's 100 levels fewer. */
interface Verified<F, Output, Called> {
  return: [F, Probe<Called>] extends [unknown, Probe<{ return: infer Result }>] ? Expect<F, Output, Result> : never
}

/** In an intersection `this` is the whole, so F's `return` sees the arguments. */
type Invoke<F extends Callable, G extends AnyGiven> = G extends F['~input']
  ? F extends { '~checked': true; '~output': unknown }
    ? Verified<F, F['~output'], F & G>
    : F & G
  : Refused<Rejection<F, G>>

/** F with any number of arguments, so that its `return` is the result. */
export type Invoked<F extends Callable, Args extends readonly unknown[]> = F extends unknown
  ? [MisfitAmong<F['~slots']>] extends [never]
    ? Invoke<F, GivenAll<Fill<F['~slots'], Args>>>
    : Refused<MisfitAmong<F['~slots']>>
  : never
