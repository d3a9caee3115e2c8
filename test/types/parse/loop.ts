import type { _, Call, Done, Fn, Loop, Misfit, Next, Numbers, Pipe, Tuples } from 'hkt-land/fn'
import { exact } from '../exact'

interface CountDown extends Fn<number> {
  return: this['arg0'] extends 0 ? Done<'lift-off'> : Next<Call<Numbers.Sub<1>, this['arg0']>>
}
interface Unwrap extends Fn {
  return: this['arg0'] extends [infer Inner] ? Next<Inner> : Done<this['arg0']>
}
interface Answer<A> extends Fn {
  return: A
}
type Looped<Step extends Fn, Seed> = Call<Loop<Step>, Seed>
type Unexpected<Step, Actual> = Misfit<Step, Next<unknown> | Done<unknown>, Actual>

exact<Call<Loop<CountDown>, 0>, 'lift-off'>()
exact<Call<Loop<CountDown, 300>>, 'lift-off'>()
exact<Call<Loop<_, [[1]]>, Unwrap>, 1>()
exact<Call<Loop, Unwrap, [[1]]>, 1>()
exact<Pipe<[[[1]], 2], [Tuples.Map<Loop<Unwrap>>]>, [1, 2]>()
// @ts-expect-error it runs to the end
exact<Call<Loop<Unwrap>, [[1]]>, [1]>()

// A union of answers is followed to each of its ends.
interface Fork extends Fn {
  return: this['arg0'] extends 'start' ? Next<'left'> | Done<'right'> : Done<this['arg0']>
}
exact<Call<Loop<Fork>, 'start'>, 'left' | 'right'>()
exact<Call<Loop<Answer<Done<any>>>, 0>, any>()

exact<Looped<CountDown, 'ten'>, Misfit<CountDown, number, 'ten'>>()
exact<Looped<Answer<42>, 0>, Unexpected<Answer<42>, 42>>()
exact<Looped<Answer<any>, 0>, Unexpected<Answer<any>, any>>()
exact<Looped<Answer<Done<1> | 2>, 0>, Unexpected<Answer<Done<1> | 2>, 2>>()
exact<Looped<Answer<Next<1>>, 0>, Misfit<Answer<Next<1>>, 'an end within 20,000 steps', 1>>()
// @ts-expect-error a misfit is a compile error where the types are known
export type Refused = Call<Loop<Answer<42>>, 0>
