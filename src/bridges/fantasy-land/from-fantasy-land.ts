import { describe } from '../../classes/describe'
import { Done, Next } from '../../classes/tail-recursion'
import type { Untyped } from '../../combinators/untyped'
import { asBridged, binary, has, isObject, translate, unary } from '../translate'
import type { Translations } from '../translate'
import type { FromFantasyLand } from './instance'
import { invoke, isStatic, prefixed, staticNeeds } from './methods'
import { wrapperOf } from './wrapper'

/**
 * A Static Land instance for values that have `fantasy-land/` methods, with the classes that they really have.
 * They are read off `sample`, or else off a value that the type representative makes. Give a sample if it has no
 * `fantasy-land/of`, or if the methods depend on the contents.
 *
 * ```ts
 * const maybe = fromFantasyLand<'Maybe'>(Maybe)
 * ```
 */
export const fromFantasyLand: FromFantasyLand = <Instance>(typeRep: unknown, sample?: unknown): Instance => {
  if (!isObject(typeRep)) throw refusal('a type representative, such as Maybe or Future', describe(typeRep))
  const value = sample === undefined ? sampleOf(typeRep) : sample
  const valueHas = (method: string) => has(value, prefixed(method))
  const methods = translate(translationsFor(typeRep), (method) =>
    isStatic(method) ? has(typeRep, prefixed(method)) && valueHas(staticNeeds[method]) : valueHas(method),
  )

  if (Object.keys(methods).length === 0)
    throw sample === undefined
      ? refusal(
          'a type representative whose fantasy-land/of makes a Fantasy Land value, or else a sample',
          describe(typeRep),
        )
      : refusal('a sample with fantasy-land/ methods', describe(sample))
  if (isObject(value) && areRivals(value.constructor, typeRep))
    throw refusal('a sample of the given type', 'one with another type representative')
  return asBridged(methods)
}

const refusal = (expected: string, given: string) =>
  new TypeError(`fromFantasyLand: expected ${expected}, but got ${given}`)

// No library can compare or combine a symbol's contents, so the sample has only the methods that every value has.
const sampleOf = (typeRep: Readonly<Record<string, unknown>>) => {
  if (has(typeRep, 'fantasy-land/of')) return invoke(typeRep, 'fantasy-land/of', Symbol('sample'))
  const constant = (['zero', 'empty', 'id'] as const).find((method) => has(typeRep, prefixed(method)))
  return constant ? invoke(typeRep, prefixed(constant)) : typeRep.prototype
}

const areRivals = (one: unknown, other: unknown, of = prefixed('of')) =>
  has(one, of) && has(other, of) && one[of] !== other[of]

const translationsFor = (typeRep: unknown): Translations => ({
  equals: { equals: (a, b) => invoke(a, 'fantasy-land/equals', b) },
  lte: { lte: (a, b) => invoke(a, 'fantasy-land/lte', b) },
  concat: { concat: (a, b) => invoke(a, 'fantasy-land/concat', b) },
  empty: { empty: () => invoke(typeRep, 'fantasy-land/empty') },
  invert: { invert: (a) => invoke(a, 'fantasy-land/invert') },
  compose: { compose: (ab, bc) => invoke(ab, 'fantasy-land/compose', bc) },
  id: { id: () => invoke(typeRep, 'fantasy-land/id') },
  filter: { filter: (predicate, fa) => invoke(fa, 'fantasy-land/filter', unary(predicate)) },
  map: { map: (f, fa) => invoke(fa, 'fantasy-land/map', unary(f)) },
  bimap: { bimap: (f, g, fa) => invoke(fa, 'fantasy-land/bimap', unary(f), unary(g)) },
  contramap: { contramap: (f, fa) => invoke(fa, 'fantasy-land/contramap', unary(f)) },
  promap: { promap: (f, g, fa) => invoke(fa, 'fantasy-land/promap', unary(f), unary(g)) },
  // The receiver holds the value, and the argument holds the function.
  ap: { ap: (ff, fa) => invoke(fa, 'fantasy-land/ap', ff) },
  of: { of: (a) => invoke(typeRep, 'fantasy-land/of', a) },
  alt: { alt: (first, second) => invoke(first, 'fantasy-land/alt', second) },
  zero: { zero: () => invoke(typeRep, 'fantasy-land/zero') },
  chain: { chain: (f, fa) => invoke(fa, 'fantasy-land/chain', unary(f)) },
  chainRec: { chainRec: (step, seed) => invoke(typeRep, 'fantasy-land/chainRec', withOwnSteps(step), seed) },
  reduce: { reduce: (f, seed, fa) => invoke(fa, 'fantasy-land/reduce', binary(f), seed) },
  extend: { extend: (f, fa) => invoke(fa, 'fantasy-land/extend', unary(f)) },
  extract: { extract: (fa) => invoke(fa, 'fantasy-land/extract') },
  traverse: {
    // The container calls prefixed methods on the effects, so they cross the other way first.
    traverse: (A, f, ta) => {
      const wrap = wrapperOf(A)
      return wrap.unwrap(invoke(ta, 'fantasy-land/traverse', wrap, (a: unknown) => wrap(f(a))))
    },
  },
})

/** Each library has its own shape for a step, while `ChainRec` promises a `Next` or a `Done`. */
const withOwnSteps = (step: Untyped) => (next: Untyped, done: Untyped, a: unknown) =>
  invoke(step(Next, Done, a), 'fantasy-land/map', (outcome: Next<unknown> | Done<unknown>) =>
    outcome.done ? done(outcome.value) : next(outcome.value),
  )
