import { describe } from '../../classes/describe'
import type { AnyInstance } from '../classes'
import { asBridged, isInstance } from '../translate'
import type { Wrapper } from './wrapped'
import { wrapperOf } from './wrapper'

/**
 * A Fantasy Land type representative for a Static Land instance. Call it to wrap a value, which gives it a
 * `fantasy-land/` method for each of the instance's, so that Ramda and Sanctuary can work on it.
 *
 * ```ts
 * const Result = toFantasyLand(either)
 * Result.unwrap(R.map(R.inc, Result(right(1)))) // right(2)
 * ```
 */
export const toFantasyLand = <Instance extends AnyInstance>(instance: Instance): Wrapper<Instance> => {
  if (!isInstance(instance))
    throw new TypeError(
      `toFantasyLand: expected a Static Land instance, such as a Monad or a Monoid, but got ${describe(instance)}`,
    )
  return asBridged(wrapperOf(instance))
}
