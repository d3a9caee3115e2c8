// Unlawful functors, arrows, folds and comonads.

module.exports = (fc, parts) => {
  const {
    id,
    none,
    some,
    monad,
    List,
    Maybe,
    foldList,
    int,
    build,
    list,
    fn,
    lists,
    maybes,
    call,
    uniqueByText,
    pipe,
    zippers,
  } = parts
  return [
    {
      name: 'pipeline-tracks-nesting',
      why: 'the recorded depth reveals the grouping',
      algebras: ['Semigroupoid'],
      broken: 'Semigroupoid.associativity',
      instance: { compose: (p, q) => ({ run: pipe(p.run, q.run), depth: Math.max(p.depth, q.depth) + 1 }) },
      arbitrary: (out) => build((run, depth) => ({ run, depth }), fn(out), int(0, 3)),
      observe: (p, input) => [p.run(input), p.depth],
    },
    {
      name: 'pipe-spreads-arrays',
      why: 'an array result is spread into the next function',
      algebras: ['Category'],
      broken: 'Category.rightIdentity',
      instance: {
        id: () => id,
        compose: (f, g) => (x) => {
          const y = f(x)
          return Array.isArray(y) ? g(...y) : g(y)
        },
      },
      arbitrary: (out) => fn(out),
      observe: call,
    },
    {
      name: 'filter-splices-while-looping',
      why: 'the element after a removed one is skipped',
      algebras: ['Filterable', 'Functor'],
      broken: 'Filterable.annihilation',
      instance: {
        map: List.map,
        filter: (p, xs) => {
          const out = [...xs]
          for (let i = 0; i < out.length; i++) if (!p(out[i])) out.splice(i, 1)
          return out
        },
      },
      arbitrary: lists,
    },
    {
      name: 'filter-marks-with-undefined',
      why: 'undefined marks rejects, so real undefined elements vanish',
      algebras: ['Filterable', 'Functor'],
      broken: 'Filterable.identity',
      instance: {
        map: List.map,
        filter: (p, xs) => xs.map((x) => (p(x) ? x : undefined)).filter((x) => x !== undefined),
      },
      arbitrary: lists,
    },
    {
      name: 'maybe-collapses-nullish',
      why: 'map turns a null or undefined result into none',
      algebras: ['Functor'],
      broken: 'Functor.composition',
      instance: {
        map: (f, m) =>
          Maybe.chain((x) => {
            const y = f(x)
            return y == null ? none : some(y)
          }, m),
      },
      arbitrary: maybes,
    },
    {
      name: 'maybe-of-collapses-nan',
      why: 'of treats NaN as a missing value',
      algebras: ['Monad'],
      broken: 'Monad.leftIdentity',
      instance: monad((x) => (Number.isNaN(x) ? none : some(x)), Maybe.chain),
      arbitrary: maybes,
    },
    {
      name: 'array-map-leaks-index',
      why: 'f also receives the index and the array',
      algebras: ['Functor'],
      broken: 'Functor.composition',
      instance: { map: (f, xs) => xs.map(f) },
      arbitrary: lists,
    },
    {
      name: 'set-keyed-by-text',
      why: 'members are deduplicated by their text, which merges distinct values',
      algebras: ['Functor'],
      broken: 'Functor.composition',
      instance: { map: (f, xs) => uniqueByText(List.map(f, xs)) },
      arbitrary: (el) => list(el).map(uniqueByText),
    },
    {
      name: 'map-bumps-revision',
      why: 'every map increments a visible counter',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: { map: (f, c) => ({ value: f(c.value), revision: c.revision + 1 }) },
      arbitrary: (el) => build((value, revision) => ({ value, revision }), el, int(0, 9)),
    },
    {
      name: 'chunked-map-skips-boundary',
      why: 'an off-by-one between 32-element chunks drops an element',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: {
        map: (f, xs) => {
          const out = []
          for (let i = 0; i < xs.length; i += 33) out.push(...List.map(f, xs.slice(i, i + 32)))
          return out
        },
      },
      arbitrary: (el) => fc.oneof({ weight: 9, arbitrary: list(el) }, { weight: 1, arbitrary: list(el, 48) }),
    },
    {
      name: 'of-relies-on-this',
      why: 'of fails once it is passed as a plain function',
      algebras: ['Monad'],
      broken: 'Monad.rightIdentity',
      instance: {
        ...Maybe,
        wrap: some,
        of(x) {
          return this.wrap(x)
        },
      },
      arbitrary: maybes,
    },
    {
      name: 'pair-map-takes-first-slot',
      why: 'map changes the first slot while bimap says it is the second',
      algebras: ['Bifunctor'],
      broken: 'Bifunctor.derivedMap',
      instance: { bimap: (f, g, [a, b]) => [f(a), g(b)], map: (f, [a, b]) => [f(a), b] },
      arbitrary: (el, other = el) => fc.tuple(other, el),
    },
    {
      name: 'predicate-guards-null',
      why: 'a null projection answers false without asking the predicate',
      algebras: ['Contravariant'],
      broken: 'Contravariant.composition',
      instance: {
        contramap: (f, p) => (x) => {
          const y = f(x)
          return y != null && p(y)
        },
      },
      arbitrary: () => fn(fc.boolean()),
      observe: call,
    },
    {
      name: 'function-map-precomposes',
      why: 'map runs f before the function instead of after it',
      algebras: ['Profunctor'],
      broken: 'Profunctor.derivedMap',
      instance: { promap: (f, g, h) => (x) => g(h(f(x))), map: (f, h) => pipe(f, h) },
      arbitrary: (out) => fn(out),
      observe: call,
    },
    {
      name: 'reduce-ignores-falsy-seed',
      why: 'a falsy seed is taken for a missing one',
      algebras: ['Foldable'],
      broken: 'Foldable.reduce',
      instance: {
        reduce: (f, seed, xs) => (seed || xs.length === 0 ? foldList(f, seed, xs) : foldList(f, xs[0], xs.slice(1))),
      },
      arbitrary: lists,
    },
    {
      name: 'reduce-reverses-in-place',
      why: 'a stack is reversed in place on every fold',
      algebras: ['Foldable'],
      broken: 'Foldable.reduce',
      instance: { reduce: (f, seed, xs) => foldList(f, seed, xs.reverse()) },
      arbitrary: lists,
    },
    {
      name: 'extend-over-sliding-window',
      why: 'a window of windows sees further than one window',
      algebras: ['Extend'],
      broken: 'Extend.associativity',
      instance: { map: List.map, extend: (f, xs) => xs.map((_, i) => f(xs.slice(i, i + 2))) },
      arbitrary: lists,
    },
    {
      name: 'zipper-extend-rewinds',
      why: 'extend returns with the focus at the start',
      algebras: ['Comonad'],
      broken: 'Comonad.leftIdentity',
      instance: {
        map: (f, z) => ({ items: List.map(f, z.items), at: z.at }),
        extract: (z) => z.items[z.at],
        extend: (f, z) => ({ items: z.items.map((_, at) => f({ items: z.items, at })), at: 0 }),
      },
      arbitrary: zippers,
    },
    {
      name: 'traverse-runs-effects-backwards',
      why: 'effects run right to left while reduce goes left to right',
      algebras: ['Traversable'],
      broken: 'Traversable.derivedReduce',
      instance: {
        map: List.map,
        reduce: foldList,
        traverse: (A, f, xs) =>
          xs.reduceRight(
            (acc, x) =>
              A.ap(
                A.map((ys) => (y) => [y, ...ys], acc),
                f(x),
              ),
            A.of([]),
          ),
      },
      arbitrary: lists,
    },
    {
      name: 'traverse-repeats-first-effect',
      why: 'the head seeds the fold and is then visited again',
      algebras: ['Traversable'],
      broken: 'Traversable.derivedReduce',
      instance: {
        map: List.map,
        reduce: foldList,
        traverse: (A, f, xs) =>
          xs.reduce(
            (acc, x) =>
              A.ap(
                A.map((ys) => (y) => [...ys, y], acc),
                f(x),
              ),
            xs.length ? A.map(() => [], f(xs[0])) : A.of([]),
          ),
      },
      arbitrary: lists,
    },
  ]
}
