// Unlawful instances that remember too much, or whose loops forget to move on.

const cachedBy = (keyOf, method) => {
  const cache = new WeakMap()
  return (...args) => {
    if (!cache.has(keyOf(...args))) cache.set(keyOf(...args), method(...args))
    return cache.get(keyOf(...args))
  }
}

module.exports = (_, { List, Maybe, some, next, done, lists, maybes, fn }) => [
  {
    name: 'map-caches-by-container',
    why: 'the cache forgets the function, which shows only when one array is mapped twice',
    algebras: ['Functor'],
    broken: 'Functor.composition',
    instance: { map: cachedBy((_, xs) => xs, List.map) },
    arbitrary: lists,
  },
  {
    name: 'reader-caches-its-first-answer',
    why: 'the cache forgets the environment, which shows only when one reader is given two',
    algebras: ['Functor'],
    broken: 'Functor.identity',
    instance: {
      map: (f, read) => {
        let answer
        return (env) => (answer ??= [f(read(env))])[0]
      },
    },
    arbitrary: (el) => fn(el),
    observe: (read, input) => [read(input)],
  },
  {
    name: 'chainrec-misses-an-undefined-result',
    why: 'done(undefined) is taken for a step, so the loop may never end',
    algebras: ['ChainRec'],
    broken: 'ChainRec.equivalence',
    instance: {
      ...Maybe,
      chainRec: (f, seed) => {
        const [more, stop] = [(state) => ({ state }), (result) => ({ result })]
        let m = some(more(seed))
        while (m.tag === 'some' && m.value.result === undefined) m = f(more, stop, m.value.state)
        return Maybe.map(({ result }) => result, m)
      },
    },
    arbitrary: maybes,
  },
  {
    name: 'chainrec-keeps-its-seed',
    why: 'every step starts from the seed, so the loop never ends',
    algebras: ['ChainRec'],
    broken: 'ChainRec.stack',
    instance: {
      ...Maybe,
      chainRec: (f, seed) => {
        let m = some(next(seed))
        while (m.tag === 'some' && !m.value.done) m = f(next, done, seed)
        return Maybe.map(({ value }) => value, m)
      },
    },
    arbitrary: maybes,
  },
]
