import type { JoinedSlots } from './join'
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
