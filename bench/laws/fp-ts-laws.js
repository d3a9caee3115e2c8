// Runs fp-ts-laws on a Static Land instance.
import * as laws from 'fp-ts-laws'

const eqOf = (instance) => ({ equals: instance.equals })
const semigroupOf = ({ concat }) => ({ concat })

const toFpTsMonad = (instance) => ({
  URI: 'Checked',
  map: (fa, f) => instance.map(f, fa),
  ap: (ff, fa) => instance.ap(ff, fa),
  of: instance.of,
  chain: (fa, f) => instance.chain(f, fa),
})

const lifted =
  (suite) =>
  ({ instance, arbitrary }, equals) =>
    suite(toFpTsMonad(instance))(
      (element) => arbitrary(element),
      () => ({ equals }),
    )

/** Its suites, by the Static Land algebra that each is for. A suite throws when a law is broken. */
export const suites = {
  Setoid: ({ instance, arbitrary }) => laws.eq(eqOf(instance), arbitrary),
  Ord: ({ instance, arbitrary }) => {
    const compare = (a, b) => (!instance.lte(a, b) ? 1 : instance.lte(b, a) ? 0 : -1)
    laws.ord({ ...eqOf(instance), compare }, arbitrary)
  },
  Semigroup: ({ instance, arbitrary }, equals) => laws.semigroup(semigroupOf(instance), { equals }, arbitrary),
  Monoid: ({ instance, arbitrary }, equals) =>
    laws.monoid({ ...semigroupOf(instance), empty: instance.empty() }, { equals }, arbitrary),
  Functor: lifted(laws.functor),
  Apply: lifted(laws.apply),
  Applicative: lifted(laws.applicative),
  Monad: ({ instance }, equals) => laws.monad(toFpTsMonad(instance))(() => ({ equals })),
}
