// Runs effect-ts-laws on a Static Land instance.
import { Covariant, SemiProduct } from '@effect/typeclass'
import { Function as Fn, Option } from 'effect'
import * as laws from 'effect-ts-laws'

const { dual } = Fn

const fromEffect = (A) => ({
  of: A.of,
  map: (f, fa) => A.map(fa, f),
  ap: (ff, fa) => A.map(A.product(ff, fa), ([f, a]) => f(a)),
})

/** Its classes ask for products and n-ary forms, which are built here from the instance's own methods. */
const toEffect = (instance) => {
  const map = dual(2, (fa, f) => instance.map(f, fa))
  const product = (fa, fb) =>
    instance.ap(
      instance.map((a) => (b) => [a, b], fa),
      fb,
    )
  const productMany = SemiProduct.productMany(map, product)
  const coproductMany = (first, rest) => [...rest].reduce((a, b) => instance.alt(a, b), first)
  const contramap = dual(2, (fa, f) => instance.contramap(f, fa))
  return {
    ...(instance.map
      ? { map, imap: Covariant.imap(map) }
      : { contramap, imap: dual(3, (fa, _, from) => contramap(fa, from)) }),
    ...(instance.chain && { flatMap: dual(2, (fa, f) => instance.chain(f, fa)) }),
    ...(instance.of && {
      of: instance.of,
      product,
      productMany,
      productAll: ([first, ...rest]) => (first === undefined ? instance.of([]) : productMany(first, rest)),
    }),
    coproduct: (a, b) => instance.alt(a, b),
    coproductMany,
    coproductAll: (all) => coproductMany(instance.zero(), all),
    zero: () => instance.zero(),
    bimap: dual(3, (fa, f, g) => instance.bimap(f, g, fa)),
    reduce: dual(3, (fa, seed, f) => instance.reduce(f, seed, fa)),
    traverse: (A) => dual(2, (fa, f) => instance.traverse(fromEffect(A), f, fa)),
    filterMap: dual(2, (fa, f) => instance.map(Option.getOrThrow, instance.filter(Option.isSome, instance.map(f, fa)))),
  }
}

const concrete =
  (lawsOf, adapt) =>
  ({ instance, arbitrary }, equals) =>
    lawsOf({ F: adapt(instance), a: arbitrary, equalsA: instance.equals ?? equals })

const parameterized =
  (lawsOf) =>
  ({ instance, arbitrary }, equals) =>
    lawsOf({
      F: toEffect(instance),
      ...laws.unfoldMonoGiven(
        () => equals,
        (element) => arbitrary(element),
      ),
    })

const semigroupOf = ({ concat }) => ({
  combine: concat,
  combineMany: (first, rest) => [...rest].reduce((a, b) => concat(a, b), first),
})

/** Its sets of laws, by the Static Land algebra that each is for. */
export const lawSets = {
  Setoid: concrete(laws.equivalenceLaws, ({ equals }) => equals),
  Ord: concrete(
    laws.orderLaws,
    ({ lte }) =>
      (a, b) =>
        !lte(a, b) ? 1 : lte(b, a) ? 0 : -1,
  ),
  Semigroup: concrete(laws.semigroupLaws, semigroupOf),
  Monoid: concrete(laws.monoidLaws, (instance) => ({ ...semigroupOf(instance), empty: instance.empty() })),
  Functor: parameterized(laws.covariantLaws),
  Bifunctor: parameterized(laws.bicovariantLaws),
  Contravariant: parameterized(laws.contravariantLaws),
  Filterable: parameterized(laws.filterableLaws),
  Applicative: parameterized(laws.applicativeLaws),
  Alt: parameterized(laws.semiAlternativeLaws),
  Plus: parameterized(laws.alternativeLaws),
  Chain: parameterized(laws.flatMapLaws),
  Monad: parameterized(laws.monadLaws),
  Foldable: parameterized(laws.foldableLaws),
  Traversable: parameterized(laws.traversableLaws),
}

/** The laws of several sets, with those that they share taken once. */
export const merge = (sets) => laws.lawSetTests(...sets)

export const countLaws = (set) => set.sets.reduce((sum, inner) => sum + countLaws(inner), set.laws.length)

export const failuresOf = (set, parameters) => laws.checkLaws(set, parameters)
