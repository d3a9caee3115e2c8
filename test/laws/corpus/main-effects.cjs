// Unlawful applicatives, alternatives and monads.

module.exports = (fc, parts) => {
  const {
    range,
    none,
    some,
    left,
    monad,
    List,
    Maybe,
    Either,
    Writer,
    State,
    next,
    done,
    int,
    build,
    list,
    lists,
    maybes,
    eithers,
    writers,
    states,
    call,
    zip,
    Validation,
    validations,
    tasks,
    Task,
    runTask,
    eat,
    Parser,
    newestFirst,
  } = parts
  return [
    {
      name: 'zip-recycles-shorter',
      why: 'cycling the shorter list depends on grouping',
      algebras: ['Apply'],
      broken: 'Apply.composition',
      instance: {
        map: List.map,
        ap: (fs, xs) => range(Math.max(fs.length, xs.length)).map((i) => fs[i % fs.length](xs[i % xs.length])),
      },
      arbitrary: (el) => list(el, 5, 1),
    },
    {
      name: 'ziplist-with-singleton-of',
      why: 'a one-element of truncates whatever it is zipped with',
      algebras: ['Applicative'],
      broken: 'Applicative.identity',
      instance: { map: List.map, ap: zip, of: (x) => [x] },
      arbitrary: lists,
    },
    {
      name: 'writer-unit-logs',
      why: 'of starts with a log entry',
      algebras: ['Monad'],
      broken: 'Monad.rightIdentity',
      instance: { ...Writer, of: (value) => ({ value, log: ['start'] }) },
      arbitrary: writers,
    },
    {
      name: 'alt-interleaves',
      why: 'fair interleaving is not associative',
      algebras: ['Alt'],
      broken: 'Alt.associativity',
      instance: {
        map: List.map,
        alt: (a, b) => range(Math.max(a.length, b.length)).flatMap((i) => [...a.slice(i, i + 1), ...b.slice(i, i + 1)]),
      },
      arbitrary: lists,
    },
    {
      name: 'either-zero-overwrites-error',
      why: 'the placeholder error replaces a real one',
      algebras: ['Plus'],
      broken: 'Plus.rightIdentity',
      instance: { map: Either.map, alt: (a, b) => (a.tag === 'right' ? a : b), zero: () => left('empty') },
      arbitrary: (el) => eithers(el),
    },
    {
      name: 'array-ap-loops-values-first',
      why: 'a lawful Applicative whose order does not distribute over alt',
      algebras: ['Alternative'],
      broken: 'Alternative.distributivity',
      instance: {
        of: List.of,
        map: List.map,
        ap: (fs, xs) => xs.flatMap((x) => fs.map((f) => f(x))),
        alt: (a, b) => [...a, ...b],
        zero: () => [],
      },
      arbitrary: lists,
    },
    {
      name: 'ordered-choice-parser',
      why: 'a committed first choice is not retried when what follows fails',
      algebras: ['Alternative'],
      broken: 'Alternative.distributivity',
      instance: {
        ...Parser,
        zero: () => () => none,
        alt: (p, q) => (at) => {
          const r = p(at)
          return r.tag === 'some' ? r : q(at)
        },
      },
      arbitrary: (el) => build(eat, int(0, 3), el),
      observe: (p) => range(4).map((at) => p(at)),
    },
    {
      name: 'validation-posing-as-monad',
      why: 'ap gathers errors but chain stops at the first',
      algebras: ['Monad'],
      broken: 'Chain.derivedAp',
      instance: { ...Validation, chain: Either.chain },
      arbitrary: validations,
    },
    {
      name: 'chain-flattens-too-deep',
      why: 'array elements are flattened along with the outer layer',
      algebras: ['Monad'],
      broken: 'Monad.rightIdentity',
      instance: { ...List, chain: (f, xs) => xs.map((x) => f(x)).flat(Infinity) },
      arbitrary: lists,
    },
    {
      name: 'state-chain-uses-stale-state',
      why: 'the continuation starts from the original state',
      algebras: ['Monad'],
      broken: 'Monad.rightIdentity',
      instance: monad(State.of, (f, m) => (s) => f(m(s).value)(s)),
      arbitrary: states,
      observe: call,
    },
    {
      name: 'writer-chain-prepends',
      why: 'chain puts new entries first while ap puts them last',
      algebras: ['Chain'],
      broken: 'Chain.derivedAp',
      instance: { map: Writer.map, ap: Writer.ap, chain: newestFirst },
      arbitrary: writers,
    },
    {
      name: 'chainrec-recurses',
      why: 'one stack frame per step',
      algebras: ['ChainRec', 'Monad'],
      broken: 'ChainRec.stack',
      instance: {
        ...Maybe,
        chainRec: (f, seed) => {
          const go = (v) => Maybe.chain((r) => (r.done ? some(r.value) : go(r.value)), f(next, done, v))
          return go(seed)
        },
      },
      arbitrary: maybes,
    },
    {
      name: 'chainrec-breadth-first',
      why: 'a queue yields shallow results first, unlike chain',
      algebras: ['ChainRec', 'Monad'],
      broken: 'ChainRec.equivalence',
      instance: {
        ...List,
        chainRec: (f, seed) => {
          const out = []
          const queue = [seed]
          for (let i = 0; i < queue.length; i++)
            for (const r of f(next, done, queue[i])) (r.done ? out : queue).push(r.value)
          return out
        },
      },
      arbitrary: (el) => list(el, 3),
    },
    {
      name: 'native-promise',
      why: 'a thenable element is unwrapped',
      algebras: ['Monad'],
      broken: 'Monad.leftIdentity',
      instance: monad(
        (x) => Promise.resolve(x),
        (f, p) => p.then((x) => f(x)),
      ),
      arbitrary: (el) => el.map((x) => Promise.resolve(x)),
      observe: (p) => p.then((x) => [x]),
    },
    {
      name: 'task-ap-runs-in-parallel',
      why: 'ap overlaps effects that chain runs in turn',
      algebras: ['Monad'],
      broken: 'Chain.derivedAp',
      instance: {
        ...Task,
        ap: (tf, tx) => async (trace) => {
          const [f, x] = await Promise.all([tf(trace), tx(trace)])
          return { value: (0, f.value)(x.value) }
        },
      },
      arbitrary: tasks,
      observe: runTask,
    },
  ]
}
