// The quick way to call a function with one or two arguments. Where they go among its slots is worked out once for the
// function, as an interface to intersect it with, so that a call has only to add the arguments themselves.
import type { Callable, Returning } from './fn'
import type { Invoked } from './invoke'
import type { Fitting, Misfit } from './misfit'
import type { Open } from './slots'

export interface None extends Returning {
  '~given': []
}

export interface One<out A> extends Returning {
  '~given': [A]
  '~given0': A
}

export interface Two<out A, out B> extends Returning {
  '~given': [A, B]
  '~given0': A
  '~given1': B
}

interface Wiring {
  [given: `~given${string}`]: never
}

interface NoneFilled extends Wiring {
  '~direct': true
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
  '~bothFilled': true
  '~args': [A, B, ...this['~given']]
  '~0': A
  '~1': B
  '~2': this['~given0']
  '~3': this['~given1']
}

/** For any other function, the general way. */
interface Unwired<F extends Callable> extends Wiring {
  return: Invoked<F, this['~given']>['return']
}

/** A function that is ready for `One` or `Two`, and the arguments that it takes. It extends `Plan<unknown, X>` if it takes X. */
export interface Plan<out Ready, in A, in B = never> {
  ready: Ready
  first: Taker<A>
  second: Taker<B>
}

export interface Taker<in X> {
  take: (value: X) => void
}

export type AnyPlan = Plan<unknown, never>

type General<F extends Callable> = Plan<Unwired<F>, unknown, unknown>

// A type that is written out in a test is instantiated each time, even if it is constant. One with a name is not.
type FittingBox = Fitting[]
type TakesAll = Plan<unknown, unknown>
type OneSlot = { length: 1 }
type TwoSlots = { length: 2 }
type ChecksResults = { '~checked': true }

/** Open, filled, or perhaps a misfit, which the general way passes on. The arrays keep `any` whole. */
export type Mark<X> = X | Open extends Open ? (X[] extends 0[] ? 'x' : '_') : X[] extends FittingBox ? 'x' : '!'

type Trimmed<Marks> = Marks extends '_' ? '' : Marks

/** The layout of two slots, by their marks. */
interface PairLayouts {
  _: { _: ''; x: '_x'; '!': '!' }
  x: { _: 'x'; x: 'xx'; '!': '!' }
  '!': { _: '!'; x: '!'; '!': '!' }
}

/** Which slots are filled, up to the last that is: `'_x'` for `[_, 1, unset]`. The usual one or two need no slicing. */
// prettier-ignore
type Layout<Slots extends readonly unknown[]> =
  Slots extends TwoSlots ? PairLayouts[Mark<Slots[0]>][Mark<Slots[1]>]
  : Slots extends OneSlot ? PairLayouts[Mark<Slots[0]>]['_']
  : Slots extends readonly [infer First, ...infer Later] ? Trimmed<`${Mark<First>}${Layout<Later>}`>
  : ''

// prettier-ignore
type PlanFor<F extends Callable, Filled, Slots extends readonly unknown[], In extends Callable['~input']> =
  Filled extends '' ? Plan<F & NoneFilled, In['~0'], In['~1']>
  : Filled extends 'x'
    ? Slots[0] extends In['~0'] ? Plan<F & FirstFilled<Slots[0]>, In['~1'], In['~2']> : General<F>
  : Filled extends '_x'
    ? Slots[1] extends In['~1'] ? Plan<F & SecondFilled<Slots[1]>, In['~0'], In['~2']> : General<F>
  : [Filled, Slots[0], Slots[1]] extends ['xx', In['~0'], In['~1']] ? Plan<F & BothFilled<Slots[0], Slots[1]>, In['~2'], In['~3']>
  : General<F>

/** Slots that are a union make a plan for each member. */
type Plans<F extends Callable, Slots extends readonly unknown[]> = Slots extends unknown
  ? PlanFor<F, Layout<Slots>, Slots, F['~input']>
  : never

/** A function that extends `Returns` has a plan that takes nothing, so its calls go the general way, which checks them. */
export type PlanOf<F extends Callable> = F extends ChecksResults
  ? Plan<Unwired<F>, never, never>
  : Plans<F, F['~slots']>

/** The count of slots, and their layout, where two are open. Functions with more slots take any number of arguments. */
type TwoOpen = '2' | '3' | '3x' | '3_x' | '3__x'

/** Whether F needs more than one argument. */
type IsStarved<F extends Callable> = `${F['~slots']['length']}${Layout<F['~slots']>}` extends TwoOpen
  ? F extends { '~optionalSlots': true }
    ? false
    : true
  : false

interface Starved<F> extends Wiring {
  return: Misfit<F, 'more arguments', this['~given0']>
}

/** The plan of a stage or a callback, which gets one argument only. */
export type StagePlanOf<F extends Callable> = F extends unknown
  ? IsStarved<F> extends true
    ? Plan<Starved<F>, unknown, unknown>
    : PlanOf<F>
  : never

/** F, ready for `One` of any of the Items. If all fit, one check does for all, unless an `any` has swallowed the rest. */
// prettier-ignore
export type ReadyFor<F extends Callable, Items> =
  StagePlanOf<F> extends TakesAll ? StagePlanOf<F>['ready']
  : Items[] extends 0[] ? Unwired<F>
  : StagePlanOf<F> extends Plan<unknown, Items> ? StagePlanOf<F>['ready']
  : Unwired<F>
