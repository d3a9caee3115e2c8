import type { ErrorIn, ErrorPlace, WithError, WithResult } from '../classes/error-place'
import type { MonadError } from '../classes/monad-error'
import type { WhenOpen } from '../kinds/arity'
import type { Expecting } from '../kinds/expecting'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Agreeing, ForCallback, Uniform, ValueOf } from '../kinds/widen'
import type { NextStep, Unread } from './continuation'

/** `recover` for a known F, with its steps joined as `flatMap` joins them. The handler takes a `Given`. */
export type WideningRecover<F extends Types, At, Given extends 'the error' | 'nothing' = 'the error'> = <
  FA extends Type<F> = Unread<F>,
  FB = never,
  Expected = never,
  Whole extends Type<F> = FA,
>(
  f: NextStep<F, WithResult<Handled<F, At, FA>, Given extends 'nothing' ? void : ErrorIn<At, Slots<F, FA>>>, FB>,
  fa: Whole & ForCallback<FA> & Uniform<F, Whole> & Agreeing<F, Handled<F, At, Whole> | Slots<F, FB>>,
) => Expecting<F, Expected, Handled<F, At, Whole> | Slots<F, FB>, ValueOf<F, Whole> | ValueOf<F, FB>>

type Handled<F, At, Value> = WithError<At, Slots<F, Value>, never>

/**
 * A MonadError whose `recover` widens every slot. The class cannot promise that, since such a signature could not be
 * implemented without a cast.
 */
export type WideningMonadError<F extends Types, At extends ErrorPlace = 2> = Widening<F, At> & MonadError<F, At>

export interface Widening<in out F extends Types, in out At> {
  /** Continues a failure with the effect that `f` makes of its error, and leaves a success alone. */
  readonly recover: WideningSignatures<F, At>[WhenOpen<F, 'open', 'known'>]
}

export interface WideningSignatures<in out F extends Types, in out At> {
  open: unknown
  known: WideningRecover<F, At>
}
