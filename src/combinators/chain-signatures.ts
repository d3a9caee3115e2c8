import type { WhenOpen } from '../kinds/arity'
import type { Expecting } from '../kinds/expecting'
import type { Untold } from '../kinds/join'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Agreeing, ForCallback, Uniform, ValueOf, Widened } from '../kinds/widen'
import type { NextStep, Following, MustFollow, Unread } from './continuation'

// Each function has one signature for a known F, which widens, and one for an open F, whose variance is unknown.
// The first is an interface, so that a library's declarations need only its name.

export type FlatMap<F extends Types> = WhenOpen<
  F,
  <A, B, E, R, S, T>(f: (a: A) => Type<F, [T, S, R, E, B]>, fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>,
  WideningFlatMap<F>
>

export interface WideningFlatMap<F extends Types> {
  <FA extends Type<F> = Unread<F>, FB = never, Expected = never, Whole extends Type<F> = FA, Claimed = unknown>(
    f: NextStep<F, Slots<F, FA>, FB, Claimed>,
    fa: Whole & ForCallback<FA> & Uniform<F, Whole> & Agreeing<F, Slots<F, Whole> | Slots<F, FB>>,
  ): Expecting<F, Expected, Slots<F, Whole> | Slots<F, FB>, ValueOf<F, FB>>
}

// `Taken` keeps a callback with a wide parameter from becoming what is wanted of the value after it.
export type Tap<F extends Types> = WhenOpen<
  F,
  <A extends Taken, B, E, R, S, T, Taken = A>(
    f: (a: Taken) => Type<F, [T, S, R, E, B]>,
    fa: Type<F, [T, S, R, E, A]>,
  ) => Type<F, [T, S, R, E, A]>,
  WideningTap<F>
>

export interface WideningTap<F extends Types> {
  <FA extends Type<F> = Unread<F>, FB = never, Expected = never, Whole extends Type<F> = FA, Claimed = unknown>(
    f: NextStep<F, Slots<F, FA>, FB, Claimed>,
    fa: Whole & ForCallback<FA> & Uniform<F, Whole> & Agreeing<F, Slots<F, Whole> | Slots<F, FB>>,
  ): Expecting<F, Expected, Slots<F, Whole> | Slots<F, FB>, ValueOf<F, Whole>>
}

export type Flatten<F extends Types> = WhenOpen<
  F,
  <A, E, R, S, T>(ffa: Type<F, [T, S, R, E, Type<F, [T, S, R, E, A]>]>) => Type<F, [T, S, R, E, A]>,
  WideningFlatten<F>
>

export interface WideningFlatten<F extends Types> {
  <FFA extends Type<F>>(
    ffa: FFA &
      Uniform<F, FFA> &
      MustFollow<F, Slots<F, FFA>, ValueOf<F, FFA>, Widened<F, Slots<F, FFA>, Following<F, Slots<F, FFA>>>>,
  ): Widened<F, Slots<F, FFA> | Slots<F, Inner<F, FFA>>, ValueOf<F, Inner<F, FFA>>>
}

/** What is inside a value, which for `any` is `any`. */
type Inner<F, FFA> = Slots<F, FFA> extends Untold ? FFA : ValueOf<F, FFA>

export type Kleisli<F extends Types> = WhenOpen<
  F,
  <A, B, C, E, R, S, T>(
    f: (a: A) => Type<F, [T, S, R, E, B]>,
    g: (b: B) => Type<F, [T, S, R, E, C]>,
  ) => (a: A) => Type<F, [T, S, R, E, C]>,
  WideningKleisli<F>
>

export interface WideningKleisli<F extends Types> {
  <A, FB extends Type<F>, FC = never>(
    f: ((a: A) => FB) & Uniform<F, FB>,
    g: NextStep<F, Slots<F, FB>, FC>,
  ): (a: A) => Widened<F, Slots<F, FB> | Slots<F, FC>, ValueOf<F, FC>>
}
