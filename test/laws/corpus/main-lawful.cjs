// Lawful instances.

module.exports = (fc, parts) => {
  const {
    loopList,
    id,
    none,
    some,
    left,
    right,
    monad,
    List,
    Maybe,
    Either,
    Writer,
    State,
    foldList,
    traverseList,
    next,
    done,
    int,
    build,
    list,
    fn,
    label,
    maybes,
    eithers,
    writers,
    states,
    call,
    odd,
    intSets,
    pipe,
    Validation,
    validations,
    tasks,
    Task,
    runTask,
    newestFirst,
    lazy,
    Box,
  } = parts
  return [
    {
      name: 'same-value-doubles',
      why: 'Object.is copes with NaN',
      algebras: ['Setoid'],
      instance: { equals: (a, b) => Object.is(a, b) },
      arbitrary: fc.double(),
    },
    {
      name: 'numbers-with-nan-last',
      why: 'NaN is given a place at the top',
      algebras: ['Ord'],
      instance: { equals: (a, b) => Object.is(a, b), lte: (a, b) => Number.isNaN(b) || a <= b },
      arbitrary: odd,
    },
    {
      name: 'set-union',
      why: 'values are native Sets',
      algebras: ['Monoid'],
      instance: { empty: () => new Set(), concat: (a, b) => new Set([...a, ...b]) },
      arbitrary: intSets,
    },
    {
      name: 'int32-addition',
      why: 'wrapping addition is exact',
      algebras: ['Group'],
      instance: { empty: () => 0, concat: (a, b) => (a + b) | 0, invert: (a) => -a | 0 },
      arbitrary: fc.integer(),
    },
    {
      name: 'endomorphisms',
      why: 'values are functions',
      algebras: ['Monoid'],
      instance: { empty: () => id, concat: pipe },
      arbitrary: fn(int(0, 9)),
      observe: call,
    },
    {
      name: 'function-category',
      why: 'plain composition',
      algebras: ['Category'],
      instance: { id: () => id, compose: pipe },
      arbitrary: (out) => fn(out),
      observe: call,
    },
    {
      name: 'plain-array',
      why: 'the textbook list',
      algebras: ['Monad', 'Alternative', 'Traversable', 'Filterable', 'ChainRec'],
      instance: {
        ...List,
        alt: (a, b) => [...a, ...b],
        zero: () => [],
        reduce: foldList,
        traverse: traverseList,
        filter: (p, xs) => xs.filter((x) => p(x)),
        chainRec: loopList,
      },
      arbitrary: (el) => list(el, 3),
    },
    {
      name: 'tagged-maybe',
      why: "holds null too, and meets this spec's one-sided distributivity",
      algebras: ['Monad', 'Alternative', 'Traversable', 'Filterable'],
      instance: {
        ...Maybe,
        alt: (a, b) => (a.tag === 'some' ? a : b),
        zero: () => none,
        filter: (p, m) => (m.tag === 'some' && p(m.value) ? m : none),
        reduce: (f, seed, m) => (m.tag === 'some' ? f(seed, m.value) : seed),
        traverse: (A, f, m) => (m.tag === 'some' ? A.map(some, f(m.value)) : A.of(none)),
      },
      arbitrary: maybes,
    },
    {
      name: 'tagged-either',
      why: 'stops at the first error',
      algebras: ['Monad', 'Bifunctor', 'Alt', 'ChainRec'],
      instance: {
        ...Either,
        alt: (a, b) => (a.tag === 'right' ? a : b),
        bimap: (f, g, e) => (e.tag === 'left' ? left(f(e.error)) : right(g(e.value))),
        chainRec: (f, seed) => {
          let e = right(next(seed))
          while (e.tag === 'right' && !e.value.done) e = f(next, done, e.value.value)
          return Either.map((r) => r.value, e)
        },
      },
      arbitrary: eithers,
    },
    {
      name: 'validation-applicative',
      why: 'gathering errors is fine without chain',
      algebras: ['Applicative'],
      instance: Validation,
      arbitrary: validations,
    },
    {
      name: 'reader',
      why: 'values are functions',
      algebras: ['Monad', 'Profunctor'],
      instance: {
        ...monad(
          (x) => () => x,
          (f, r) => (env) => f(r(env))(env),
        ),
        promap: (f, g, h) => (x) => g(h(f(x))),
      },
      arbitrary: (out) => fn(out),
      observe: call,
    },
    {
      name: 'state',
      why: 'state is threaded in order',
      algebras: ['Monad'],
      instance: State,
      arbitrary: states,
      observe: call,
    },
    {
      name: 'boxed-async-task',
      why: 'results are boxed, so thenables survive',
      algebras: ['Monad'],
      instance: Task,
      arbitrary: tasks,
      observe: runTask,
    },
    {
      name: 'restartable-iterable',
      why: 'lazy, but can be walked again',
      algebras: ['Monad', 'Filterable', 'Foldable'],
      instance: {
        ...monad(
          (x) =>
            lazy(function* () {
              yield x
            }),
          (f, xs) =>
            lazy(function* () {
              for (const x of xs) yield* f(x)
            }),
        ),
        filter: (p, xs) =>
          lazy(function* () {
            for (const x of xs) if (p(x)) yield x
          }),
        reduce: (f, seed, xs) => foldList(f, seed, [...xs]),
      },
      arbitrary: (el) =>
        list(el, 3).map((xs) =>
          lazy(function* () {
            yield* xs
          }),
        ),
      observe: (xs) => [...xs],
    },
    {
      name: 'native-map-values',
      why: 'values are native Maps',
      algebras: ['Traversable', 'Filterable'],
      instance: {
        map: (f, m) => new Map([...m].map(([k, v]) => [k, f(v)])),
        filter: (p, m) => new Map([...m].filter(([, v]) => p(v))),
        reduce: (f, seed, m) => foldList(f, seed, [...m.values()]),
        traverse: (A, f, m) =>
          A.map(
            (es) => new Map(es),
            traverseList(A, ([k, v]) => A.map((y) => [k, y], f(v)), [...m]),
          ),
      },
      arbitrary: (el) => list(fc.tuple(label, el), 3).map((es) => new Map(es)),
    },
    {
      name: 'private-box',
      why: 'a class with a private field',
      algebras: ['Monad', 'Comonad'],
      instance: {
        ...monad(
          (x) => new Box(x),
          (f, b) => f(b.open()),
        ),
        extract: (b) => b.open(),
        extend: (f, b) => new Box(f(b)),
      },
      arbitrary: (el) => el.map((x) => new Box(x)),
      observe: (b) => [b.open()],
    },
    {
      name: 'predicate',
      why: 'values are functions',
      algebras: ['Contravariant'],
      instance: { contramap: pipe },
      arbitrary: () => fn(fc.boolean()),
      observe: call,
    },
    {
      name: 'store',
      why: 'holds a lookup function',
      algebras: ['Comonad'],
      instance: {
        map: (f, s) => ({ at: s.at, peek: pipe(s.peek, f) }),
        extract: (s) => s.peek(s.at),
        extend: (f, s) => ({ at: s.at, peek: (at) => f({ at, peek: s.peek }) }),
      },
      arbitrary: (el) => build((at, peek) => ({ at, peek }), int(0, 9), fn(el)),
      observe: (s, input) => [s.at, s.peek(s.at), s.peek(input)],
    },
    {
      name: 'writer-newest-first',
      why: 'a log reversed everywhere is just the dual monoid',
      algebras: ['Monad'],
      instance: monad(Writer.of, newestFirst),
      arbitrary: writers,
    },
    {
      name: 'non-empty-suffixes',
      why: 'each position sees its suffix',
      algebras: ['Comonad'],
      instance: { map: List.map, extract: (xs) => xs[0], extend: (f, xs) => xs.map((_, i) => f(xs.slice(i))) },
      arbitrary: (el) => list(el, 4, 1),
    },
  ]
}
