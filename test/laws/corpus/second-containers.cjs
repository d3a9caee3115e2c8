// More unlawful functors, folds, traversals and comonads.

class Crate {
  constructor(content) {
    this.content = content
  }
}

const cachedBySource = (map) => {
  const cache = new Map()
  return (f, xs) => {
    if (!cache.has(String(f))) cache.set(String(f), f)
    return map(cache.get(String(f)), xs)
  }
}

module.exports = (fc, parts) => {
  const {
    List,
    Maybe,
    Either,
    some,
    none,
    left,
    right,
    lists,
    maybes,
    eithers,
    records,
    build,
    list,
    int,
    fn,
    call,
    pipe,
    foldList,
    lazy,
  } = parts
  const listWith = (traverse) => ({ map: List.map, reduce: foldList, traverse })
  const cell = (el) => el.map((value) => ({ value }))
  const mapValues = (f, record) => Object.fromEntries(Object.entries(record).map(([key, x]) => [key, f(x)]))
  const walk = (xs) => lazy(() => xs[Symbol.iterator]())
  return [
    {
      name: 'map-clones-elements',
      why: 'a defensive copy is not the element',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: { map: (f, { value }) => ({ value: f(Array.isArray(value) ? [...value] : value) }) },
      arbitrary: cell,
    },
    {
      name: 'map-keeps-old-on-undefined',
      why: 'an undefined result means "no change"',
      algebras: ['Functor'],
      broken: 'Functor.composition',
      instance: {
        map: (f, { value }) => {
          const result = f(value)
          return { value: result === undefined ? value : result }
        },
      },
      arbitrary: cell,
    },
    {
      name: 'map-skips-unchanged',
      why: '=== takes -0 for 0',
      algebras: ['Functor'],
      broken: 'Functor.composition',
      instance: {
        map: (f, c) => {
          const value = f(c.value)
          return value === c.value ? c : { value }
        },
      },
      arbitrary: cell,
    },
    {
      name: 'map-flattens-its-own-type',
      why: 'a Crate in a Crate is unwrapped',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: {
        map: (f, crate) => {
          const y = f(crate.content)
          return y instanceof Crate ? y : new Crate(y)
        },
      },
      arbitrary: (el) => el.map((x) => new Crate(x)),
    },
    {
      name: 'map-calls-function-elements',
      why: 'a function is taken for a lazy value',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: { map: (f, { value }) => ({ value: f(typeof value === 'function' ? value() : value) }) },
      arbitrary: cell,
    },
    {
      name: 'error-results-become-failures',
      why: 'an Error cannot be a success',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: {
        map: (f, e) =>
          Either.chain((x) => {
            const y = f(x)
            return y instanceof Error ? left(y) : right(y)
          }, e),
      },
      arbitrary: (el) => eithers(el),
    },
    {
      name: 'map-drops-the-class',
      why: 'spreading an instance gives a plain object',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: { map: (f, crate) => ({ ...crate, content: f(crate.content) }) },
      arbitrary: (el) => el.map((x) => new Crate(x)),
    },
    {
      name: 'map-in-place',
      why: 'the argument is overwritten',
      algebras: ['Functor'],
      broken: 'Functor.composition',
      instance: { map: (f, c) => Object.assign(c, { value: f(c.value) }) },
      arbitrary: cell,
    },
    {
      name: 'map-caches-by-source',
      why: 'two closures with one source text share a cache entry',
      algebras: ['Functor'],
      broken: 'Functor.composition',
      instance: { map: cachedBySource(List.map) },
      arbitrary: lists,
    },
    {
      name: 'record-map-passes-the-key',
      why: 'f also receives the key',
      algebras: ['Functor'],
      broken: 'Functor.composition',
      instance: { map: (f, r) => Object.fromEntries(Object.entries(r).map(([key, x]) => [key, f(x, key)])) },
      arbitrary: (el) => records(['a', 'b'], el),
    },
    {
      name: 'map-gives-a-one-shot-iterator',
      why: 'the result can be walked only once',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: {
        *map(f, xs) {
          for (const x of xs) yield f(x)
        },
      },
      arbitrary: (el) => list(el).map(walk),
      observe: (xs) => [...xs],
    },
    {
      name: 'generators-as-values',
      why: 'every value is used up by its first reader',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: {
        *map(f, xs) {
          for (const x of xs) yield f(x)
        },
      },
      arbitrary: (el) => list(el).map((xs) => xs.values()),
      observe: (xs) => [...xs],
    },
    {
      name: 'bimap-swaps-its-functions',
      why: 'f goes to the second slot',
      algebras: ['Bifunctor'],
      broken: 'Bifunctor.derivedMap',
      instance: { map: Either.map, bimap: (f, g, e) => (e.tag === 'left' ? left(g(e.error)) : right(f(e.value))) },
      arbitrary: eithers,
    },
    {
      name: 'bimap-defaults-a-falsy-error',
      why: 'a falsy error is replaced',
      algebras: ['Bifunctor'],
      broken: 'Bifunctor.identity',
      instance: {
        map: Either.map,
        bimap: (f, g, e) => (e.tag === 'left' ? left(f(e.error) || 'unknown') : right(g(e.value))),
      },
      arbitrary: eithers,
    },
    {
      name: 'contramap-applies-twice',
      why: 'the projection is applied to its own result',
      algebras: ['Contravariant'],
      broken: 'Contravariant.composition',
      instance: { contramap: (f, show) => (x) => show(f(f(x))) },
      arbitrary: () => fn(int(0, 9)),
      observe: call,
    },
    {
      name: 'promap-defaults-its-input',
      why: 'a default parameter replaces undefined',
      algebras: ['Profunctor'],
      broken: 'Profunctor.composition',
      instance: {
        map: (f, h) => pipe(h, f),
        promap:
          (f, g, h) =>
          (x = 0) =>
            g(h(f(x))),
      },
      arbitrary: (out) => fn(out),
      observe: call,
    },
    {
      name: 'filter-takes-while',
      why: 'the loop stops at the first reject',
      algebras: ['Filterable'],
      broken: 'Filterable.annihilation',
      instance: {
        filter: (p, xs) => {
          const at = xs.findIndex((x) => !p(x))
          return at < 0 ? xs : xs.slice(0, at + 1)
        },
      },
      arbitrary: lists,
    },
    {
      name: 'filter-removes-by-index-of',
      why: 'indexOf never finds NaN',
      algebras: ['Filterable'],
      broken: 'Filterable.annihilation',
      instance: {
        filter: (p, xs) => {
          const rejects = xs.filter((x) => !p(x))
          return xs.filter((x) => rejects.indexOf(x) < 0)
        },
      },
      arbitrary: lists,
    },
    {
      name: 'reduce-stops-at-undefined',
      why: 'an undefined accumulator is taken for "stop"',
      algebras: ['Foldable'],
      broken: 'Foldable.reduce',
      instance: {
        reduce: (f, seed, xs) => {
          let acc = seed
          for (const x of xs) {
            const result = f(acc, x)
            if (result === undefined) break
            acc = result
          }
          return acc
        },
      },
      arbitrary: lists,
    },
    {
      name: 'reduce-is-the-native-one',
      why: 'the reducer also receives the index and the array',
      algebras: ['Foldable'],
      broken: 'Foldable.reduce',
      instance: { reduce: (f, seed, xs) => xs.reduce(f, seed) },
      arbitrary: lists,
    },
    {
      name: 'traverse-pushes-on-its-accumulator',
      why: 'branches share one array',
      algebras: ['Traversable'],
      broken: 'Traversable.composition',
      instance: listWith((A, f, xs) =>
        xs.reduce(
          (acc, x) =>
            A.ap(
              A.map(
                (ys) => (y) => {
                  ys.push(y)
                  return ys
                },
                acc,
              ),
              f(x),
            ),
          A.of([]),
        ),
      ),
      arbitrary: lists,
    },
    {
      name: 'traverse-appends-with-concat',
      why: 'concat spreads an array element',
      algebras: ['Traversable'],
      broken: 'Traversable.identity',
      instance: listWith((A, f, xs) =>
        xs.reduce(
          (acc, x) =>
            A.ap(
              A.map((ys) => (y) => ys.concat(y), acc),
              f(x),
            ),
          A.of([]),
        ),
      ),
      arbitrary: lists,
    },
    {
      name: 'traverse-closes-over-its-loop',
      why: 'a lazy applicative reads the key after the loop has ended',
      algebras: ['Traversable'],
      broken: 'Traversable.identity',
      instance: {
        map: mapValues,
        reduce: (f, seed, r) => foldList(f, seed, Object.values(r)),
        traverse: (A, f, r) => {
          let acc = A.of({})
          let key
          for (key of Object.keys(r))
            acc = A.ap(
              A.map((out) => (y) => ({ ...out, [key]: y }), acc),
              f(r[key]),
            )
          return acc
        },
      },
      arbitrary: (el) => records(['a', 'b', 'c'], el),
    },
    {
      name: 'traverse-peeks-at-effects',
      why: 'an empty array is taken for a missing effect',
      algebras: ['Traversable'],
      broken: 'Traversable.naturality',
      instance: {
        map: Maybe.map,
        reduce: (f, seed, m) => (m === none ? seed : f(seed, m.value)),
        traverse: (A, f, m) => {
          const effect = m === none ? [] : f(m.value)
          return Array.isArray(effect) && effect.length === 0 ? A.of(none) : A.map(some, effect)
        },
      },
      arbitrary: maybes,
    },
    {
      name: 'traverse-visits-twice-like-reduce',
      why: 'reduce and traverse agree, but both repeat the element',
      algebras: ['Traversable'],
      broken: 'Traversable.composition',
      instance: {
        map: (f, c) => ({ value: f(c.value) }),
        reduce: (f, seed, c) => f(f(seed, c.value), c.value),
        traverse: (A, f, c) =>
          A.ap(
            A.map(() => (value) => ({ value }), f(c.value)),
            f(c.value),
          ),
      },
      arbitrary: cell,
    },
    {
      name: 'extend-forgets-the-environment',
      why: 'f sees a blank environment',
      algebras: ['Comonad'],
      broken: 'Comonad.rightIdentity',
      instance: { map: (f, [e, x]) => [e, f(x)], extract: ([, x]) => x, extend: (f, [e, x]) => [e, f([0, x])] },
      arbitrary: (el) => fc.tuple(int(0, 9), el),
    },
    {
      name: 'store-extend-ignores-position',
      why: 'every position sees the present focus',
      algebras: ['Comonad'],
      broken: 'Comonad.leftIdentity',
      instance: {
        map: (f, s) => ({ at: s.at, peek: pipe(s.peek, f) }),
        extract: (s) => s.peek(s.at),
        extend: (f, s) => ({ at: s.at, peek: () => f(s) }),
      },
      arbitrary: (el) => build((at, peek) => ({ at, peek }), int(0, 9), fn(el)),
      observe: (s, input) => [s.at, s.peek(s.at), s.peek(input)],
    },
  ]
}
