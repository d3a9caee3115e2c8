import type { Contravariant } from '../classes/contravariant'

/** Tests of one value. `contramap` makes a test of a part into a test of the whole. */
export const predicate: Contravariant<'js/Predicate'> = { contramap: (f, test) => (a) => test(f(a)) }
