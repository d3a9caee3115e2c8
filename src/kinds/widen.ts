import type { Compatible, JoinedSlots } from './join'
import type { Kind } from './kind'
import type { Five } from './positions'
import type { RefusedIf } from './refusal'
import type { Slots } from './slots'

export type { Compatible } from './join'

/** The last argument of a value of F. */
export type ValueOf<F, Value> = Slots<F, Value>[4]

/** F of `A`, with the leading arguments of all the steps, a union of argument lists, joined as F's variance allows. */
export type Widened<F, Steps extends Five, A, Wanted extends Five = never> = Kind<F, JoinedSlots<F, Steps, A, Wanted>>

/** Whether `Value` was built by F. */
export type IsValue<F, Value> = [Slots<F, Value>] extends [never] ? false : true

/** To intersect with a step: it refuses one that has no reading, though it fits the widest type of F. */
export type Uniform<F, Value> = RefusedIf<
  [Slots<F, Value>] extends [never] ? true : false,
  'the cases of this step differ in an invariant type argument, or its arguments cannot be inferred'
>

/**
 * To intersect with a value that comes after a callback: it infers `Early`, which types the callback, and demands nothing.
 * TypeScript puts off an inline generic call that gives a function, such as `put(1)`, until it has typed the callback,
 * and by then `Early` is settled. So the value itself, and the result, have a type parameter of their own.
 */
export type ForCallback<Early> = [Early] extends [never] ? Early : unknown

/** To intersect with such a value: it refuses steps that the callback's own check was too early to compare. */
export type Agreeing<F, Steps extends Five> = RefusedIf<
  Compatible<F, Steps> extends true ? false : true,
  'an invariant type argument differs between the value and what the callback gives'
>
