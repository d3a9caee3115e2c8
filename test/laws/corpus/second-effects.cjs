// More unlawful applicatives, alternatives and monads.

const once = (thunk) => {
  let box
  return (...args) => (box ??= [thunk(...args)])[0]
}

module.exports = (fc, parts) => {
  const {
    monad,
    List,
    Maybe,
    Writer,
    State,
    Task,
    some,
    none,
    next,
    done,
    lists,
    maybes,
    writers,
    states,
    tasks,
    runTask,
    traverseList,
    call,
    list,
    IO,
    ios,
    runIO,
    loopMaybe,
  } = parts
  return [
    {
      name: 'of-leaves-its-own-type-alone',
      why: 'of(some(x)) is some(x)',
      algebras: ['Applicative'],
      broken: 'Applicative.homomorphism',
      instance: { ...Maybe, of: (x) => (x === none || x?.tag === 'some' ? x : some(x)) },
      arbitrary: maybes,
    },
    {
      name: 'of-is-the-array-constructor',
      why: 'Array(3) is three holes',
      algebras: ['Monad'],
      broken: 'Monad.rightIdentity',
      instance: { ...List, of: (x) => Array(x) },
      arbitrary: lists,
    },
    {
      name: 'of-with-a-default',
      why: 'of(undefined) holds null',
      algebras: ['Monad'],
      broken: 'Monad.leftIdentity',
      instance: { ...Maybe, of: (x = null) => some(x) },
      arbitrary: maybes,
    },
    {
      name: 'chain-appends-to-the-result',
      why: 'the log that the callback returned is changed',
      algebras: ['Monad'],
      broken: 'Chain.associativity',
      instance: monad(Writer.of, (f, w) => {
        const r = f(w.value)
        r.log.unshift(...w.log)
        return r
      }),
      arbitrary: writers,
    },
    {
      name: 'writer-caps-its-log',
      why: 'the oldest entry is dropped at each step of a long log',
      algebras: ['Monad'],
      broken: 'Chain.associativity',
      instance: monad(Writer.of, (f, w) => {
        const r = Writer.chain(f, w)
        return { ...r, log: r.log.length > 3 ? r.log.slice(1) : r.log }
      }),
      arbitrary: writers,
    },
    {
      name: 'ap-drains-its-functions',
      why: 'shift empties the first argument',
      algebras: ['Apply'],
      broken: 'Apply.composition',
      instance: {
        map: List.map,
        ap: (fs, xs) => {
          const out = []
          while (fs.length > 0) out.push(...List.map(fs.shift(), xs))
          return out
        },
      },
      arbitrary: lists,
    },
    {
      name: 'state-ap-runs-the-value-first',
      why: 'ap and chain disagree on order',
      algebras: ['Monad'],
      broken: 'Chain.derivedAp',
      instance: { ...State, ap: (mf, mx) => State.chain((x) => State.map((f) => f(x), mf), mx) },
      arbitrary: states,
      observe: call,
    },
    {
      name: 'io-map-remembers',
      why: 'a mapped action runs only once',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: { map: (f, io) => once(IO.map(f, io)) },
      arbitrary: ios,
      observe: runIO,
    },
    {
      name: 'io-chain-runs-twice',
      why: 'the first action is run again',
      algebras: ['Monad'],
      broken: 'Monad.rightIdentity',
      instance: monad(IO.of, (f, io) => (trace) => {
        io(trace)
        return f(io(trace))(trace)
      }),
      arbitrary: ios,
      observe: runIO,
    },
    {
      name: 'task-hangs-on-null',
      why: 'null is taken for "not ready yet"',
      algebras: ['Functor'],
      broken: 'Functor.identity',
      instance: {
        map: (f, t) => (trace) =>
          new Promise((resolve) => t(trace).then(({ value }) => value !== null && resolve({ value: f(value) }))),
      },
      arbitrary: tasks,
      timeout: 50,
      observe: runTask,
    },
    {
      name: 'task-map-awaits-its-result',
      why: 'a thenable result is unwrapped',
      algebras: ['Monad'],
      broken: 'Functor.identity',
      instance: { ...Task, map: (f, t) => async (trace) => ({ value: await f((await t(trace)).value) }) },
      arbitrary: tasks,
      observe: runTask,
    },
    {
      name: 'alt-tests-the-payload',
      why: 'a falsy element counts as absent',
      algebras: ['Alt'],
      broken: 'Alt.distributivity',
      instance: { map: Maybe.map, alt: (a, b) => (a.value ? a : b) },
      arbitrary: maybes,
    },
    {
      name: 'alt-removes-duplicates',
      why: 'map can make new duplicates',
      algebras: ['Alt'],
      broken: 'Alt.distributivity',
      instance: { map: List.map, alt: (a, b) => [...new Set([...a, ...b])] },
      arbitrary: lists,
    },
    {
      name: 'chainrec-drops-the-log',
      why: 'only the last step is logged',
      algebras: ['ChainRec'],
      broken: 'ChainRec.equivalence',
      instance: {
        ...Writer,
        chainRec: (f, seed) => {
          let w = f(next, done, seed)
          while (!w.value.done) w = f(next, done, w.value.value)
          return { ...w, value: w.value.value }
        },
      },
      arbitrary: writers,
    },
    {
      name: 'chainrec-loops-while-truthy',
      why: 'a falsy state ends the loop',
      algebras: ['ChainRec'],
      broken: 'ChainRec.equivalence',
      instance: {
        ...Maybe,
        chainRec: (f, seed) => loopMaybe((more, stop, x) => f((y) => (y ? more(y) : stop(y)), stop, x), seed),
      },
      arbitrary: maybes,
    },
    {
      name: 'lazy-chainrec-recurses',
      why: 'it overflows only when it is run',
      algebras: ['ChainRec'],
      broken: 'ChainRec.stack',
      instance: {
        ...State,
        chainRec: function go(f, seed) {
          return State.chain((r) => (r.done ? State.of(r.value) : go(f, r.value)), f(next, done, seed))
        },
      },
      arbitrary: states,
      observe: call,
    },
    {
      name: 'chainrec-recurses-without-of',
      why: 'one stack frame per step, in a type with no of',
      algebras: ['ChainRec'],
      broken: 'ChainRec.stack',
      instance: {
        map: State.map,
        ap: State.ap,
        chain: State.chain,
        chainRec: function go(f, seed) {
          return State.chain((r) => (r.done ? State.of(r.value) : go(f, r.value)), f(next, done, seed))
        },
      },
      arbitrary: states,
      observe: call,
    },
    {
      name: 'bulk-of-nothing-is-nothing',
      why: 'an empty list gives no result, where of([]) has one',
      algebras: ['Applicative'],
      broken: 'Applicative.derivedTraverseArray',
      instance: { ...List, traverseArray: (f, items) => (items.length === 0 ? [] : traverseList(List, f, items)) },
      arbitrary: (el) => list(el, 2),
    },
    {
      name: 'bulk-reverses-its-items',
      why: 'the items are reversed in place',
      algebras: ['Applicative'],
      broken: 'Applicative.derivedTraverseArray',
      instance: {
        ...Maybe,
        traverseArray: (f, items) => Maybe.map((ys) => ys.reverse(), traverseList(Maybe, f, items.reverse())),
      },
      arbitrary: maybes,
    },
    {
      name: 'bulk-passes-the-index',
      why: 'f also receives the index',
      algebras: ['Applicative'],
      broken: 'Applicative.derivedTraverseArray',
      instance: { ...Maybe, traverseArray: (f, items) => traverseList(Maybe, (m) => m, items.map(f)) },
      arbitrary: maybes,
    },
    {
      name: 'bulk-shares-its-results',
      why: 'a second run appends to the results of the first',
      algebras: ['Applicative'],
      broken: 'Applicative.derivedTraverseArray',
      instance: {
        ...IO,
        traverseArray: (f, items) => {
          const out = []
          return (trace) => {
            for (const x of items) out.push(f(x)(trace))
            return out
          }
        },
      },
      arbitrary: ios,
      observe: runIO,
    },
    {
      name: 'bulk-stops-after-a-chunk',
      why: 'only the first 32 items are visited',
      algebras: ['Applicative'],
      broken: 'Applicative.derivedTraverseArray',
      instance: { ...Writer, traverseArray: (f, items) => traverseList(Writer, f, items.slice(0, 32)) },
      arbitrary: writers,
    },
  ]
}
