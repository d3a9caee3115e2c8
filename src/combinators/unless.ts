import type { Applicative } from '../classes/applicative'
import { requireMethods } from '../classes/require-methods'
import type { Types } from '../kinds/registry'
import { when } from './applicative'

/** Runs an effect only if a condition does not hold, and drops its result: `unless(A)(condition, fa)`. */
export const unless = <F extends Types>(applicative: Applicative<F>): ReturnType<typeof when<F>> => {
  requireMethods('unless', applicative, 'map', 'of')
  const onlyIf = when(applicative)
  return (condition, fa) => onlyIf(!condition, fa)
}
