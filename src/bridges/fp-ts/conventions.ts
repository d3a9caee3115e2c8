import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { Done, Next } from '../../classes/tail-recursion'
import { hinted } from '../../combinators/hints'
import { lazyAlt } from '../../combinators/lazy-alt'
import type { Untyped } from '../../combinators/untyped'
import type { ConstructorMethod, PlainMethod } from '../classes'
import { asHaving, binary, has, identity, translate, unary } from '../translate'
import type { Having, Translations } from '../translate'

/** The URI of a translated instance at run time. fp-ts asks for one, and never reads it. */
export const bridgedUri = 'hkt-land'

/** The Static Land methods for those of an fp-ts instance's that are about a constructor. */
export const constructorMethodsFrom = (instance: unknown): object => {
  const fp = asHaving<ConstructorMethod>(instance)
  const translations: Translations = {
    // Static Land's Bifunctor is a Functor and fp-ts's is not. An instance's own `map` comes later, and wins.
    bimap: { bimap: (f, g, fa) => fp.bimap(fa, unary(f), unary(g)), map: (f, fa) => fp.bimap(fa, identity, unary(f)) },
    map: { map: (f, fa) => fp.map(fa, unary(f)) },
    ap: { ap: (ff, fa) => fp.ap(ff, fa) },
    of: { of: (a) => fp.of(a) },
    chain: { chain: (f, fa) => fp.chain(fa, unary(f)) },
    chainRec: {
      chainRec: (step, seed) => fp.chainRec(seed, (a: unknown) => fp.map(step(Next, Done, a), stepAsEither)),
    },
    alt: {
      alt: hinted((first, second) => fp.alt(first, () => second), {
        lazyAlt: (first, second) => fp.alt(first, second),
      }),
    },
    zero: { zero: () => fp.zero() },
    filter: { filter: (predicate, fa) => fp.filter(fa, unary(predicate)) },
    reduce: { reduce: (f, seed, fa) => fp.reduce(fa, seed, binary(f)) },
    traverse: { traverse: (A, f, ta) => fp.traverse({ URI: bridgedUri, ...constructorMethodsTo(A) })(ta, unary(f)) },
    extend: { extend: (f, fa) => fp.extend(fa, unary(f)) },
    extract: { extract: (fa) => fp.extract(fa) },
    contramap: { contramap: (f, fa) => fp.contramap(fa, unary(f)) },
    promap: { promap: (f, g, fa) => fp.promap(fa, unary(f), unary(g)) },
    compose: { compose: (ab, bc) => fp.compose(bc, ab) },
    id: { id: () => fp.id() },
  }
  return translate(translations, (method) => has(instance, method))
}

/** The Static Land methods for those of an fp-ts instance's that are about a plain type. */
export const plainMethodsFrom = (instance: Readonly<Record<string, unknown>>): object => {
  const fp = asHaving<'equals' | 'compare' | 'concat' | 'inverse'>(instance)
  const translations: Translations = {
    equals: { equals: (a, b) => fp.equals(a, b) },
    compare: { lte: (a, b) => fp.compare(a, b) <= 0 },
    concat: { concat: (a, b) => fp.concat(a, b), ...('empty' in instance && { empty: () => instance.empty }) },
    inverse: { invert: (a) => fp.inverse(a) },
  }
  return translate(translations, (method) => has(instance, method))
}

/** The fp-ts methods for those of a Static Land instance's that are about a constructor. */
export const constructorMethodsTo = (instance: unknown): object => {
  const own = asHaving<ConstructorMethod>(instance)
  const translations: Translations = {
    map: { map: (fa, f) => own.map(f, fa) },
    ap: { ap: (ff, fa) => own.ap(ff, fa) },
    of: { of: (a) => own.of(a) },
    chain: { chain: (fa, f) => own.chain(f, fa) },
    chainRec: {
      chainRec: (seed, f) =>
        own.chainRec(
          (next: Untyped, done: Untyped, a: unknown) =>
            own.map((step: Choice) => (isLeft(step) ? next(step.left) : done(step.right)), f(a)),
          seed,
        ),
    },
    alt: { alt: (first, second) => lazyAlt(own, first, second) },
    zero: { zero: () => own.zero() },
    filter: { filter: (fa, predicate) => own.filter(predicate, fa), ...(has(instance, 'map') && sifting(own)) },
    reduce: folding(own),
    traverse: {
      traverse: (A) => (ta: unknown, f: Untyped) => own.traverse(constructorMethodsFrom(A), f, ta),
      sequence: (A) => (ta: unknown) => own.traverse(constructorMethodsFrom(A), identity, ta),
    },
    extend: { extend: (fa, f) => own.extend(f, fa) },
    extract: { extract: (fa) => own.extract(fa) },
    bimap: { bimap: (fa, f, g) => own.bimap(f, g, fa), mapLeft: (fa, f) => own.bimap(f, identity, fa) },
    contramap: { contramap: (fa, f) => own.contramap(f, fa) },
    promap: { promap: (fa, f, g) => own.promap(f, g, fa) },
    compose: { compose: (bc, ab) => own.compose(ab, bc) },
    id: { id: () => own.id() },
  }
  return translate(translations, (method) => has(instance, method))
}

/** The fp-ts members for those of a Static Land instance's methods that are about a plain type. */
export const plainMethodsTo = (instance: unknown): object => {
  const own = asHaving<PlainMethod>(instance)
  const translations: Translations = {
    equals: { equals: (a, b) => own.equals(a, b) },
    lte: { compare: (a, b) => (own.lte(a, b) ? (own.lte(b, a) ? 0 : -1) : 1) },
    concat: { concat: (a, b) => own.concat(a, b) },
    invert: { inverse: (a) => own.invert(a) },
  }
  return {
    ...translate(translations, (method) => has(instance, method)),
    ...(has(instance, 'empty') && { empty: own.empty() }),
  }
}

// Option and Either are plain data, so they can be built and read without loading fp-ts.
type Choice = Either<unknown, unknown>
const left = (value: unknown): Choice => ({ _tag: 'Left', left: value })
const right = (value: unknown): Choice => ({ _tag: 'Right', right: value })
const isLeft = (choice: Choice) => choice._tag === 'Left'
const stepAsEither = (step: Next<unknown> | Done<unknown>) => (step.done ? right(step.value) : left(step.value))

/** The three methods of fp-ts's Foldable. */
const folding = (own: Having<'reduce'>): Translations[string] => ({
  reduce: (fa, seed, f) => own.reduce(f, seed, fa),
  foldMap: (monoid) => (fa: unknown, f: Untyped) =>
    own.reduce((total: unknown, a: unknown) => monoid.concat(total, f(a)), monoid.empty, fa),
  reduceRight: (fa, seed, f) => {
    const elements: unknown[] = []
    own.reduce((_: number, a: unknown) => elements.push(a), 0, fa)
    return elements.reduceRight((total, a) => f(a, total), seed)
  },
})

/** What fp-ts's Filterable has beside `filter`. */
const sifting = (own: Having<'map' | 'filter'>): Translations[string] => {
  const keep = (tag: string, field: string, fa: unknown) =>
    own.map(
      (tagged: Record<string, unknown>) => tagged[field],
      own.filter((tagged: Choice | Option<unknown>) => tagged._tag === tag, fa),
    )
  const compact = (fa: unknown) => keep('Some', 'value', fa)
  const separate = (fa: unknown) => ({ left: keep('Left', 'left', fa), right: keep('Right', 'right', fa) })
  return {
    compact,
    separate,
    filterMap: (fa, f) => compact(own.map(f, fa)),
    partitionMap: (fa, f) => separate(own.map(f, fa)),
    partition: (fa, predicate) => separate(own.map((a: unknown) => (predicate(a) ? right(a) : left(a)), fa)),
  }
}
