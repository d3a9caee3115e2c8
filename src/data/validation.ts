import type { Applicative } from '../classes/applicative'
import { requireMethods } from '../classes/require-methods'
import type { Semigroup } from '../classes/semigroup'
import type { Fixed } from '../kinds/fixed'
import { left } from './cases'
import { either } from './either'

/**
 * Eithers whose `ap` goes on after an error, and joins the errors in order: `all(validation(arrayMonoid<string>()))`.
 * It has no `chain`, which could not go on without a result.
 */
export const validation = <E>(errors: Semigroup<E>): Applicative<Fixed<'hkt-land/Either', [E]>> => {
  requireMethods('validation', errors, 'concat')
  return {
    of: either.of,
    map: either.map,
    ap: (ff, fa) =>
      ff._tag === 'Left' && fa._tag === 'Left' ? left(errors.concat(ff.left, fa.left)) : either.ap(ff, fa),
  }
}
