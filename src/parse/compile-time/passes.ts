// A parse is one pass. Only if that fails does a second name what was expected, so success pays nothing for errors.
import type { FuelFor } from '../../fn/core/fuel'
import type { Stack } from '../../fn/core/stack'
import type { Output } from '../output'
import type { Part } from '../part'
import type { Failure, Result } from '../result'
import type { Drive } from './driver'
import type { Explained, FurthestOf } from './failure'

/** 320 batches are 80,000 steps, which stay below the compiler's limit on instantiations. Both passes share them. */
type Budget = FuelFor<320>

type Success<Value> = 0 extends 1 ? never : { ok: true; value: Value }

type AfterSecond<Input, Ended extends Stack> = Ended['top']['why'] extends 'failed'
  ? Explained<Input, Ended['top']['state']['furthest'], Ended['below']>
  : Failure

type Watching<Place> = FurthestOf<Place, Place, []>

// prettier-ignore
type AfterFirst<P extends Part, Input, Ended extends Stack, Why = Ended['top']['why']> =
  Why extends 'matched' ? Success<Ended['top']['state']['values']['top']>
  : Why extends 'failed'
    ? AfterSecond<Input, Drive<P, Input, Watching<Ended['top']['state']['furthest']['at']>, true, Ended['below']>>
  : Why extends 'misfit' ? Ended['top']['state']['values']['top']
  : Result<Output<P>>

/** The result of P for one literal. */
export type ParseText<P extends Part, Input> = AfterFirst<
  P,
  Input,
  Drive<P, Input, FurthestOf<Input, never, []>, false, Budget>
>
