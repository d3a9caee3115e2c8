import type { Probes } from './arity'
import type { Same } from './compare'
import type { Untold } from './join'
import type { Kind } from './kind'
import type { Five } from './positions'
import type { IfKnown, Otherwise, RefusedIf, WhenTrue } from './refusal'
import type { ResultSlots, Slots } from './slots'
import type { Unconstrained, Variance } from './variance'

// `Unconstrained` gives way to any state because a value that has it leaves the state alone. But every type is
// assignable to it, so that such a value can be run, and the compiler would let a step write to it. These refuse that.

type Reason = 'this step writes to an Unconstrained argument: name its type, or use flatMap'

/** For a function that writes to a slot. */
export type Writable<Argument> = RefusedIf<Same<Argument, Unconstrained>, Reason>

/** A value of F with the arguments `Args`, whose own type is inferred as `Step`. */
export type GuardedValue<F, Args extends Five, Step> = Kind<F, Args> & KeepsUnconstrained<F, Args, Step>

/** A function from `A` to such a value, whose own type is inferred as `Fn`. */
export type GuardedFunction<F, A, Args extends Five, Fn> = ((a: A) => Kind<F, Args>) &
  ResultKeepsUnconstrained<F, Args, Fn>

// `Step` and `Fn` are inferred through the branch that is never taken, and are `unknown` if the call names its types.
// `Step` is `never` while this is the context of an inline call, which must not be handed a test that waits.
type KeepsUnconstrained<F, Assumed extends Five, Step> = [Step] extends [unknown]
  ? [Step] extends [never]
    ? unknown
    : RefusedIf<Overwrites<Assumed, unknown extends Step ? Assumed : Slots<F, Step>>, Reason>
  : Step

type ResultKeepsUnconstrained<F, Assumed extends Five, Fn> = [Fn] extends [unknown]
  ? RefusedIf<Overwrites<Assumed, unknown extends Fn ? Assumed : ResultSlots<F, Fn>>, Reason>
  : Fn

type Overwrites<Assumed extends Five, Own extends Five> = true extends
  | OverwritesAt<Assumed[0], Own, 0>
  | OverwritesAt<Assumed[1], Own, 1>
  | OverwritesAt<Assumed[2], Own, 2>
  | OverwritesAt<Assumed[3], Own, 3>
  ? true
  : false

type OverwritesAt<Assumed, Own extends Five, Index extends number> =
  Same<Assumed, Unconstrained> extends false
    ? false
    : [Own] extends [never]
      ? true
      : Own extends Untold
        ? false
        : true extends Same<Own[Index], Assumed> | Same<Own[Index], never>
          ? false
          : true

/** A constraint that turns an inferred `Unconstrained` into `never`, for an argument that a value is written to. */
export type NotUnconstrained<Argument> = IfKnown<Same<Argument, Unconstrained>, never, unknown>

/** `Guarded` if F is known to be invariant in a leading slot, and otherwise `Plain`. */
export type IfInvariant<F, Guarded, Plain> = (WhenTrue<Guarded> & Otherwise<Plain>)[keyof InvarianceAsKey<F>]

// The first test settles most types, at a tenth of the cost of the second.
type InvarianceAsKey<F> = [Kind<F, Probes>] extends [Kind<F, [unknown, unknown, unknown, unknown, 'first']>]
  ? { other: true }
  : 'invariant' extends Variance<F, 2> | Variance<F, 3> | Variance<F, 4> | Variance<F, 5>
    ? { true: true }
    : { other: true }
