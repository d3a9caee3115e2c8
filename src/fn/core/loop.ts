import type { Done, Next } from '../../classes/tail-recursion'
import type { IsAny } from '../../types/index'
import type { Fn } from './fn'
import type { Batch, Fuel, FuelFor, Spent } from './fuel'
import type { Misfit, OnlyMisfits } from './misfit'
import type { Run } from './run'
import type { Slot, unset } from './slots'

type Unexpected<Step, Answer> = Misfit<Step, Next<unknown> | Done<unknown>, Answer>

/** One step for each member that goes on. A step that cannot tell gives a union, and the loop follows all of it. */
type Advance<Step extends Fn, Answer> = Answer extends Next<unknown> ? Run<Step, Answer['value']> : Answer

type GoesOn<Answer> = Answer extends Next<unknown> ? (IsAny<Answer> extends true ? false : true) : false

type RunBatch<Step extends Fn, Answer, Steps extends Fuel> = Steps extends Spent
  ? Answer
  : true extends GoesOn<Answer>
    ? RunBatch<Step, Advance<Step, Answer>, Steps['rest']>
    : Answer

type Outcome<Step, Answer> =
  Answer extends Done<unknown>
    ? Answer['value']
    : Answer extends Next<unknown>
      ? Misfit<Step, 'an end within 20,000 steps', Answer['value']>
      : Answer extends Misfit
        ? Answer
        : Unexpected<Step, Answer>

type RunBatches<Step extends Fn, Answer, Batches extends Fuel> = true extends (
  Batches extends Spent ? false : GoesOn<Answer>
)
  ? RunBatches<Step, RunBatch<Step, Answer, Batch>, Batches['rest']>
  : IsAny<Answer> extends true
    ? Unexpected<Step, Answer>
    : OnlyMisfits<Outcome<Step, Answer>>

/**
 * Calls Step on Seed, and again on each `Next<X>`, until it gives `Done<Y>`; then gives Y. It takes up to 20,000 steps,
 * far more than recursion can. More steps than that, or any other answer, is a `Misfit`.
 *
 * @example
 * interface Unwrap extends Fn { return: this['arg0'] extends [infer Inner] ? Next<Inner> : Done<this['arg0']> }
 * Call<Loop<Unwrap>, [[['core']]]> // 'core'
 */
export interface Loop<Step extends Slot<Fn> = unset, Seed = unset> extends Fn<Fn> {
  '~slots': [Step, Seed]
  '~output': unknown
  return: RunBatches<this['arg0'], Next<this['arg1']>, FuelFor<80>>
}
