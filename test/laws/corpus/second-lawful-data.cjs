// Lawful data types that a careless checker takes for unlawful ones.

class Nothing {}
class Just {
  constructor(value) {
    this.value = value
  }
}

class MaybeMonad {
  of(x) {
    return new Just(x)
  }
  map(f, m) {
    return m instanceof Just ? new Just(f(m.value)) : new Nothing()
  }
  ap(mf, m) {
    return mf instanceof Just && m instanceof Just ? new Just((0, mf.value)(m.value)) : new Nothing()
  }
  chain(f, m) {
    return m instanceof Just ? f(m.value) : new Nothing()
  }
}

const ring = (values) => {
  const nodes = values.map((value) => ({ value }))
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % nodes.length]))
  return nodes[0]
}

const around = (start) => {
  const nodes = [start]
  for (let node = start.next; node !== start; node = node.next) nodes.push(node)
  return nodes
}

const sameBag = (a, b) => {
  const count = (xs, x) => xs.filter((y) => Object.is(x, y)).length
  return a.length === b.length && a.every((x) => count(a, x) === count(b, x))
}

module.exports = (fc, parts) => {
  const {
    monad,
    List,
    Writer,
    Maybe,
    list,
    lists,
    int,
    label,
    records,
    foldList,
    traverseList,
    loopList,
    loopMaybe,
    maybes,
    id,
  } = parts
  const mapTree = (f, t) => ({ value: f(t.value), children: t.children.map((child) => mapTree(f, child)) })
  const extendTree = (f, t) => ({ value: f(t), children: t.children.map((child) => extendTree(f, child)) })
  const foldTree = (f, seed, t) => foldList((acc, child) => foldTree(f, acc, child), f(seed, t.value), t.children)
  const traverseTree = (A, f, t) =>
    A.ap(
      A.map((value) => (children) => ({ value, children }), f(t.value)),
      traverseList(A, (child) => traverseTree(A, f, child), t.children),
    )
  const trees = (el) =>
    fc.letrec((tie) => ({
      tree: fc.record({ value: el, children: fc.oneof({ maxDepth: 2 }, fc.constant([]), list(tie('tree'), 2)) }),
    })).tree
  const wholeList = {
    ...List,
    reduce: foldList,
    traverse: traverseList,
    chainRec: loopList,
    traverseArray: (f, items) => traverseList(List, f, items),
  }
  return [
    {
      name: 'reference-equality',
      why: 'equal only to itself, so transitivity has no cases',
      algebras: ['Setoid'],
      instance: { equals: (a, b) => a === b },
      arbitrary: fc.record({ id: int(0, 3) }),
    },
    {
      name: 'caseless-order',
      why: 'equals and lte ignore case alike',
      algebras: ['Ord'],
      instance: {
        equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
        lte: (a, b) => a.toLowerCase() <= b.toLowerCase(),
      },
      arbitrary: fc.string(),
    },
    {
      name: 'dictionary-merge',
      why: 'fast-check makes some dictionaries with no prototype',
      algebras: ['Monoid'],
      instance: { empty: () => ({}), concat: (a, b) => ({ ...a, ...b }) },
      arbitrary: fc.dictionary(fc.string(), fc.anything({ maxDepth: 1 }), { maxKeys: 3 }),
    },
    {
      name: 'latest-date',
      why: 'values are Dates',
      algebras: ['Semigroup'],
      instance: { concat: (a, b) => new Date(Math.max(a, b)) },
      arbitrary: fc.date({ noInvalidDate: true }),
    },
    {
      name: 'bytes',
      why: 'values are typed arrays',
      algebras: ['Monoid'],
      instance: { empty: () => new Uint8Array(), concat: (a, b) => Uint8Array.of(...a, ...b) },
      arbitrary: fc.uint8Array(),
    },
    {
      name: 'unreduced-fractions',
      why: 'lawful up to its own equality',
      algebras: ['Group'],
      instance: {
        empty: () => [0n, 1n],
        concat: ([a, b], [c, d]) => [a * d + c * b, b * d],
        invert: ([a, b]) => [-a, b],
      },
      arbitrary: fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n, max: 99n })),
      equals: ([a, b], [c, d]) => a * d === c * b,
    },
    {
      name: 'classes-with-no-fields',
      why: 'Nothing has no properties and hides nothing; the instance is of a class too',
      algebras: ['Monad'],
      instance: new MaybeMonad(),
      arbitrary: (el) => fc.option(fc.tuple(el)).map((box) => (box ? new Just(box[0]) : new Nothing())),
    },
    {
      name: 'writer-from-fc-record',
      why: 'some generated records have no prototype',
      algebras: ['Monad'],
      instance: Writer,
      arbitrary: (el) => fc.record({ value: el, log: fc.array(label) }),
    },
    {
      name: 'constant',
      why: 'it holds no elements at all',
      algebras: ['Applicative', 'Contravariant', 'Traversable'],
      instance: {
        of: () => '',
        map: (_, c) => c,
        contramap: (_, c) => c,
        ap: (a, b) => a + b,
        reduce: (_, seed) => seed,
        traverse: (A, _, c) => A.of(c),
      },
      arbitrary: () => fc.string(),
    },
    {
      name: 'unboxed-identity',
      why: 'a value is its own element, thenables included',
      algebras: ['Monad', 'Comonad', 'Traversable'],
      instance: {
        ...monad(id, (f, x) => f(x)),
        extract: id,
        extend: (f, x) => f(x),
        reduce: (f, seed, x) => f(seed, x),
        traverse: (_, f, x) => f(x),
      },
      arbitrary: id,
    },
    {
      name: 'rose-tree',
      why: 'values are recursive',
      algebras: ['Comonad', 'Traversable'],
      instance: { map: mapTree, extract: (t) => t.value, extend: extendTree, reduce: foldTree, traverse: traverseTree },
      arbitrary: trees,
    },
    {
      name: 'ring',
      why: 'values are cyclic',
      algebras: ['Comonad'],
      instance: {
        map: (f, r) => ring(around(r).map(({ value }) => f(value))),
        extract: (r) => r.value,
        extend: (f, r) => ring(around(r).map((node) => f(node))),
      },
      arbitrary: (el) => list(el, 3, 1).map(ring),
    },
    {
      name: 'bag-in-any-order',
      why: 'order differs from side to side, and does not count',
      algebras: ['Monad', 'Extend'],
      instance: { ...monad(List.of, (f, xs) => List.chain(f, xs).reverse()), extend: (f, xs) => xs.map(() => f(xs)) },
      arbitrary: lists,
      equals: sameBag,
    },
    {
      name: 'record-with-proto-key',
      why: '__proto__ is kept as data',
      algebras: ['Functor'],
      instance: { map: (f, r) => Object.fromEntries(Object.entries(r).map(([key, x]) => [key, f(x)])) },
      arbitrary: (el) => records(['a', '__proto__', 'constructor'], el),
    },
    {
      name: 'maybe-with-every-method',
      why: 'plain and constructor algebras share one arbitrary',
      instance: {
        ...Maybe,
        chainRec: loopMaybe,
        concat: (a, b) => (a.tag === 'some' ? a : b),
        equals: (a, b) => a.tag === b.tag && Object.is(a.value, b.value),
      },
      arbitrary: maybes,
    },
    {
      name: 'long-arrays',
      why: 'a few hundred elements, which ap and chain multiply',
      algebras: ['Traversable', 'ChainRec', 'Monad'],
      instance: wholeList,
      arbitrary: (el) => list(el, 300, 200),
      runs: 10,
    },
  ]
}
