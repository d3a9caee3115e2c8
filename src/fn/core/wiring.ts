// The quick way to call a function with one or two arguments. Where they go among its slots is worked out once for the
// function, as an interface to intersect it with, so that a call has only to add the arguments themselves.
import type { Fn, IsSingle, Returning } from './fn'
import type { InvokeAll } from './invoke'
import type { MisfitAmong } from './misfit'
import type { IsOpen } from './slots'

export interface One<A> extends Returning {
  '~given': [A]
  '~given0': A
}

export interface Two<A, B> extends Returning {
  '~given': [A, B]
  '~given0': A
  '~given1': B
}

interface Wiring {
  [given: `~given${string}`]: never
}

interface NoneFilled extends Wiring {
  '~args': this['~given']
  '~0': this['~given0']
  '~1': this['~given1']
}

interface FirstFilled<A> extends Wiring {
  '~args': [A, ...this['~given']]
  '~0': A
  '~1': this['~given0']
  '~2': this['~given1']
}

interface SecondFilled<B> extends Wiring {
  '~args': this['~given'] extends [infer First, ...infer Later] ? [First, B, ...Later] : never
  '~0': this['~given0']
  '~1': B
  '~2': this['~given1']
}

interface BothFilled<A, B> extends Wiring {
  '~args': [A, B, ...this['~given']]
  '~0': A
  '~1': B
  '~2': this['~given0']
  '~3': this['~given1']
}

/** For any other function, the general way. */
interface Unwired<F extends Fn> extends Wiring {
  return: InvokeAll<F, this['~given']>
}

/** A function that is ready for `One` or `Two`, and what those must hold. */
export interface Plan<Ready = unknown, A = unknown, B = unknown> {
  ready: Ready
  one: [A]
  two: [A, B]
}

/** Which slots are filled, up to the last that is: `'_x'` for `[_, 1, unset]`. */
type Layout<Slots> = Slots extends readonly [infer First, ...infer Later]
  ? IsOpen<First> extends false
    ? `x${Layout<Later>}`
    : Layout<Later> extends ''
      ? ''
      : `_${Layout<Later>}`
  : ''

// prettier-ignore
type PlanFor<F extends Fn, Filled, Slots extends readonly unknown[], In extends Fn['~input']> =
  Filled extends '' ? Plan<F & NoneFilled, In['~0'], In['~1']>
  : [Filled, Slots[0]] extends ['x', In['~0']] ? Plan<F & FirstFilled<Slots[0]>, In['~1'], In['~2']>
  : [Filled, Slots[1]] extends ['_x', In['~1']] ? Plan<F & SecondFilled<Slots[1]>, In['~0'], In['~2']>
  : [Filled, Slots[0], Slots[1]] extends ['xx', In['~0'], In['~1']] ? Plan<F & BothFilled<Slots[0], Slots[1]>, In['~2'], In['~3']>
  : Plan<Unwired<F>>

/** The general way splits a union of functions, and finds a misfit in a slot. */
export type PlanOf<F extends Fn> = [IsSingle<F>, MisfitAmong<F['~slots']>] extends [true, never]
  ? PlanFor<F, Layout<F['~slots']>, F['~slots'], F['~input']>
  : Plan<Unwired<F>>
