// Lawful lazy and asynchronous types that a careless checker takes for unlawful ones.

const deferred = (compute) => ({ compute, cache: undefined })
const force = (lazy) => (lazy.cache ??= [(0, lazy.compute)()])[0]

const stream = (head, tail) => ({
  head,
  get tail() {
    return tail()
  },
})
const extendStream = (f, s) => stream(f(s), () => extendStream(f, s.tail))
const cycle = (xs, at = 0) => stream(xs[at % xs.length], () => cycle(xs, at + 1))

const settle = (promise) =>
  promise.then(
    (box) => ({ box }),
    (error) => ({ error }),
  )

module.exports = (fc, parts) => {
  const { monad, IO, State, Task, build, int, fn, label, list, next, done, tasks, runTask, states, call, range } = parts
  const shared = []
  const counter = (x) => {
    let runs = 0
    return (trace) => {
      trace.push(runs++)
      return x
    }
  }
  const loopState = (f, seed) => (state) => {
    let step = { value: next(seed), state }
    while (!step.value.done) step = f(next, done, step.value.value)(step.state)
    return { ...step, value: step.value.value }
  }
  const loopTask = (f, seed) => async (trace) => {
    let step = next(seed)
    while (!step.done) step = (await f(next, done, step.value)(trace)).value
    return { value: step.value }
  }
  return [
    {
      name: 'memoized-lazy',
      why: 'forcing a value fills its cache, which nobody can see',
      algebras: ['Monad', 'Comonad'],
      instance: {
        ...monad(
          (x) => deferred(() => x),
          (f, a) => deferred(() => force(f(force(a)))),
        ),
        extract: force,
        extend: (f, a) => deferred(() => f(a)),
      },
      arbitrary: (el) => el.map((x) => deferred(() => x)),
      observe: (a) => [force(a)],
    },
    {
      name: 'endless-stream',
      why: 'values never end',
      algebras: ['Comonad'],
      instance: { map: (f, s) => extendStream(({ head }) => f(head), s), extract: (s) => s.head, extend: extendStream },
      arbitrary: (el) => list(el, 3, 1).map((xs) => cycle(xs)),
      observe: (s) => [s.head, s.tail.head, s.tail.tail.head],
    },
    {
      name: 'io-with-counters',
      why: 'an action gives something new each time it is run',
      algebras: ['Monad'],
      instance: IO,
      arbitrary: (el) => el.map(counter),
      observe: parts.runIO,
    },
    {
      name: 'io-with-a-shared-log',
      why: 'all runs write to one log, which observe drains',
      algebras: ['Monad'],
      instance: IO,
      arbitrary: (el) =>
        build(
          (name, x) => () => {
            shared.push(name)
            return x
          },
          label,
          el,
        ),
      observe: (io) => [io(), shared.splice(0)],
    },
    {
      name: 'reader-from-fc-func',
      why: "fast-check's own functions record their calls",
      algebras: ['Monad'],
      instance: monad(
        (x) => () => x,
        (f, r) => (env) => f(r(env))(env),
      ),
      arbitrary: (el) => fc.func(el),
      observe: call,
      runs: 50,
    },
    {
      name: 'continuation',
      why: 'a continuation may be called several times',
      algebras: ['Monad'],
      instance: monad(
        (x) => (k) => k(x),
        (f, m) => (k) => m((x) => f(x)(k)),
      ),
      arbitrary: (el) => list(el, 2).map((xs) => (k) => xs.flatMap((x) => k(x))),
      observe: (m) => m((x) => [[x]]),
    },
    {
      name: 'boxed-promise',
      why: 'values are eager, and some are rejected',
      algebras: ['Monad', 'Alt'],
      instance: {
        ...monad(
          (x) => Promise.resolve([x]),
          (f, p) => p.then(([x]) => f(x)),
        ),
        alt: (a, b) => {
          b.catch(() => {})
          return a.catch(() => b)
        },
      },
      arbitrary: (el) =>
        fc.oneof(
          el.map((x) => Promise.resolve([x])),
          label.map((error) => Promise.reject(error)),
        ),
      observe: settle,
    },
    {
      name: 'promise-of-numbers',
      why: 'a native promise is lawful without thenable elements',
      algebras: ['Monad'],
      instance: monad(
        (x) => Promise.resolve(x),
        (f, p) => p.then((x) => f(x)),
      ),
      arbitrary: (el) => el.map((x) => Promise.resolve(x)),
      observe: (p) => p,
      elements: fc.double(),
    },
    {
      name: 'task-with-a-loop',
      why: 'chainRec is asynchronous',
      algebras: ['Monad', 'ChainRec'],
      instance: { ...Task, chainRec: loopTask },
      arbitrary: tasks,
      observe: runTask,
      runs: 30,
    },
    {
      name: 'state-with-no-of',
      why: 'chainRec must be tried deep without of',
      algebras: ['ChainRec'],
      instance: { map: State.map, ap: State.ap, chain: State.chain, chainRec: loopState },
      arbitrary: states,
      observe: call,
    },
    {
      name: 'async-iterable',
      why: 'lazy, asynchronous, and can be walked again',
      algebras: ['Monad'],
      runs: 30,
      instance: monad(
        (x) => ({
          async *[Symbol.asyncIterator]() {
            yield [x]
          },
        }),
        (f, xs) => ({
          async *[Symbol.asyncIterator]() {
            for await (const [x] of xs) yield* f(x)
          },
        }),
      ),
      arbitrary: (el) =>
        list(el, 2).map((xs) => ({
          async *[Symbol.asyncIterator]() {
            for (const x of xs) yield [x]
          },
        })),
      observe: async (xs) => {
        const all = []
        for await (const box of xs) all.push(box)
        return all
      },
    },
    {
      name: 'functions-with-only-equals',
      why: 'equals samples the functions itself',
      algebras: ['Monoid'],
      instance: { empty: () => () => 0, concat: (f, g) => (x) => f(x) + g(x) },
      arbitrary: fn(int(0, 9)),
      equals: (f, g) => range(5).every((x) => f(x) === g(x)),
    },
  ]
}
