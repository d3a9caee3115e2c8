// Small types and arbitraries that the cases share.
// Observers box the elements that they return, so that a thenable element is never awaited by accident.

const id = (x) => x
const range = (n) => Array.from({ length: n }, (_, i) => i)
const none = Object.freeze({ tag: 'none' })
const some = (value) => ({ tag: 'some', value })
const left = (error) => ({ tag: 'left', error })
const right = (value) => ({ tag: 'right', value })

// Structural fingerprint. All functions share one, which keeps generated functions pure.
const describe = (x, depth = 0) => {
  if (typeof x === 'function') return 'fn'
  if (x === null || typeof x !== 'object') return typeof x + (Object.is(x, -0) ? '-0' : String(x))
  if (depth > 3) return 'deep'
  return (
    '{' +
    Object.keys(x)
      .sort()
      .map((k) => k + ':' + describe(x[k], depth + 1))
      .join() +
    '}'
  )
}
const fingerprint = (x) => {
  let h = 17
  for (const c of describe(x)) h = (h * 131 + c.codePointAt(0)) % 1000003
  return h
}

const monad = (of, chain) => {
  const map = (f, u) => chain((x) => of(f(x)), u)
  return { of, chain, map, ap: (uf, ux) => chain((f) => map(f, ux), uf) }
}
const List = monad(
  (x) => [x],
  (f, xs) => xs.flatMap((x) => f(x)),
)
const Maybe = monad(some, (f, m) => (m.tag === 'some' ? f(m.value) : none))
const Either = monad(right, (f, e) => (e.tag === 'right' ? f(e.value) : e))
const Writer = monad(
  (value) => ({ value, log: [] }),
  (f, w) => {
    const r = f(w.value)
    return { value: r.value, log: [...w.log, ...r.log] }
  },
)
const State = monad(
  (value) => (state) => ({ value, state }),
  (f, m) => (s) => {
    const r = m(s)
    return f(r.value)(r.state)
  },
)
const foldList = (f, seed, xs) => xs.reduce((acc, x) => f(acc, x), seed)
const traverseList = (A, f, xs) =>
  xs.reduce(
    (acc, x) =>
      A.ap(
        A.map((ys) => (y) => [...ys, y], acc),
        f(x),
      ),
    A.of([]),
  )
const next = (value) => ({ done: false, value })
const done = (value) => ({ done: true, value })

const IO = monad(
  (x) => () => x,
  (f, io) => (trace) => f(io(trace))(trace),
)
const runIO = (io) => {
  const trace = []
  return { value: io(trace), trace }
}
const loopMaybe = (f, seed) => {
  let m = some(next(seed))
  while (m.tag === 'some' && !m.value.done) m = f(next, done, m.value.value)
  return Maybe.map((step) => step.value, m)
}
const loopList = (f, seed) => {
  const out = []
  const todo = [next(seed)]
  while (todo.length > 0) {
    const step = todo.pop()
    if (step.done) out.push(step.value)
    else todo.push(...[...f(next, done, step.value)].reverse())
  }
  return out
}

module.exports = (fc) => {
  const int = (min, max) => fc.integer({ min, max })
  const build = (make, ...parts) => fc.tuple(...parts).map((xs) => make(...xs))
  const list = (el, maxLength = 4, minLength = 0) => fc.array(el, { minLength, maxLength, size: 'max' })
  const word = (letters, max) => list(fc.constantFrom(...letters), max).map((cs) => cs.join(''))
  const fn = (out) => list(out, 4, 1).map((table) => (x) => table[fingerprint(x) % table.length])
  const label = fc.constantFrom('a', 'b', 'c', 'd')
  const lists = (el) => list(el)
  const maybes = (el) =>
    fc.oneof({ weight: 1, arbitrary: fc.constant(none) }, { weight: 3, arbitrary: el.map((x) => some(x)) })
  const eithers = (el, err = label) =>
    fc.oneof(
      err.map((e) => left(e)),
      el.map((x) => right(x)),
    )
  const writers = (el) => build((value, log) => ({ value, log }), el, list(label, 2))
  const states = (el) => build((f, step) => (s) => ({ value: f(s), state: (s * 3 + step) % 101 }), fn(el), int(0, 9))
  const call = (f, input) => [f(input), f(input + 1)]
  const inc = (x) => x + 1

  const odd = fc.oneof({ weight: 9, arbitrary: int(-50, 50) }, { weight: 1, arbitrary: fc.constant(NaN) })
  const records = (keys, el) => list(fc.tuple(fc.constantFrom(...keys), el)).map((es) => Object.fromEntries(es))
  const intSets = list(int(0, 20)).map((xs) => new Set(xs))
  const uniqueByText = (xs) => xs.filter((x, i) => xs.findIndex((y) => text(y) === text(x)) === i)
  const text = (x) =>
    typeof x === 'object' && x !== null && !Array.isArray(x)
      ? 'object'
      : Array.isArray(x)
        ? x.map(text).join()
        : String(x)
  const pipe = (f, g) => (x) => g(f(x))
  const zip = (fs, xs) => range(Math.min(fs.length, xs.length)).map((i) => fs[i](xs[i]))
  const Validation = {
    of: right,
    map: Either.map,
    ap: (f, x) => (f.tag === 'left' && x.tag === 'left' ? left([...f.error, ...x.error]) : Either.ap(f, x)),
  }
  const validations = (el) => eithers(el, list(label, 2, 1))
  const task = (name, ticks, value) => async (trace) => {
    for (let i = 0; i < ticks; i++) await null
    trace.push(name)
    return { value }
  }
  const tasks = (el) => build(task, label, int(0, 6), el)
  const Task = monad(
    (value) => async () => ({ value }),
    (f, t) => async (trace) => f((await t(trace)).value)(trace),
  )
  const runTask = async (t) => {
    const trace = []
    const { value } = await t(trace)
    return { trace, value }
  }
  // A parser eats `width` characters of a three-character input; the position is its state.
  const eat = (width, value) => (at) => (at + width <= 3 ? some({ value, at: at + width }) : none)
  const Parser = monad(
    (value) => (at) => some({ value, at }),
    (f, p) => (at) => Maybe.chain((r) => f(r.value)(r.at), p(at)),
  )
  const zippers = (el) => build((items, n) => ({ items, at: n % items.length }), list(el, 4, 1), int(0, 3))
  const newestFirst = (f, w) => {
    const r = f(w.value)
    return { value: r.value, log: [...r.log, ...w.log] }
  }
  const lazy = (generate) => ({ [Symbol.iterator]: generate })
  class Box {
    #content
    constructor(content) {
      this.#content = content
    }
    open() {
      return this.#content
    }
  }

  const ios = (el) =>
    build(
      (name, x) => (trace) => {
        trace.push(name)
        return x
      },
      label,
      el,
    )

  return {
    IO,
    ios,
    runIO,
    loopMaybe,
    loopList,
    id,
    range,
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
    word,
    fn,
    label,
    lists,
    maybes,
    eithers,
    writers,
    states,
    call,
    inc,
    odd,
    records,
    intSets,
    uniqueByText,
    pipe,
    zip,
    Validation,
    validations,
    task,
    tasks,
    Task,
    runTask,
    eat,
    Parser,
    zippers,
    newestFirst,
    lazy,
    Box,
  }
}
