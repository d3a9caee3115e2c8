// Unlawful instances for plain types.

function sharedEmpty() {
  const blank = new Set()
  return {
    empty: () => blank,
    concat: (a, b) => {
      const out = a.size === 0 ? a : new Set(a)
      for (const x of b) out.add(x)
      return out
    },
  }
}

module.exports = (fc, parts) => {
  const { int, list, word, odd, records, intSets } = parts
  return [
    {
      name: 'tolerance-equals',
      why: 'closeness is not transitive, and random triples are rarely close',
      algebras: ['Setoid'],
      broken: 'Setoid.transitivity',
      instance: { equals: (a, b) => Math.abs(a - b) < 0.01 },
      arbitrary: fc.noBias(int(0, 2000)).map((n) => n / 1000),
    },
    {
      name: 'strict-equals-on-doubles',
      why: 'NaN is not === itself',
      algebras: ['Setoid'],
      broken: 'Setoid.reflexivity',
      instance: { equals: (a, b) => a === b },
      arbitrary: fc.double(),
    },
    {
      name: 'record-equals-checks-one-side',
      why: 'only the keys of the first record are compared',
      algebras: ['Setoid'],
      broken: 'Setoid.symmetry',
      instance: { equals: (a, b) => Object.keys(a).every((k) => a[k] === b[k]) },
      arbitrary: records(['x', 'y', 'z'], int(0, 2)),
    },
    {
      name: 'caseless-order-cased-equals',
      why: 'lte ignores case but equals does not',
      algebras: ['Ord'],
      broken: 'Ord.antisymmetry',
      instance: { equals: (a, b) => a === b, lte: (a, b) => a.toLowerCase() <= b.toLowerCase() },
      arbitrary: word('abcABC', 4),
    },
    {
      name: 'comparator-meets-nan',
      why: 'not-greater makes NaN tie with every number',
      algebras: ['Ord'],
      broken: 'Ord.transitivity',
      instance: { equals: Object.is, lte: (a, b) => !(a > b) },
      arbitrary: odd,
    },
    {
      name: 'version-order-by-both-fields',
      why: 'demanding both fields be smaller leaves versions incomparable',
      algebras: ['Ord'],
      broken: 'Ord.totality',
      instance: { equals: (a, b) => a[0] === b[0] && a[1] === b[1], lte: (a, b) => a[0] <= b[0] && a[1] <= b[1] },
      arbitrary: fc.tuple(int(0, 9), int(0, 9)),
    },
    {
      name: 'float-addition',
      why: 'rounding depends on grouping',
      algebras: ['Monoid'],
      broken: 'Semigroup.associativity',
      instance: { empty: () => 0, concat: (a, b) => a + b },
      arbitrary: int(0, 10000).map((n) => n / 100),
    },
    {
      name: 'pairwise-average',
      why: 'the last operand weighs more',
      algebras: ['Semigroup'],
      broken: 'Semigroup.associativity',
      instance: { concat: (a, b) => (a + b) / 2 },
      arbitrary: int(0, 100),
    },
    {
      name: 'concat-pushes-in-place',
      why: 'the first operand is mutated and returned, so both sides alias it',
      algebras: ['Semigroup'],
      broken: 'Semigroup.associativity',
      instance: {
        concat: (a, b) => {
          a.push(...b)
          return a
        },
      },
      arbitrary: list(int(0, 9)),
    },
    {
      name: 'merge-loses-proto-key',
      why: 'assigning the key __proto__ stores nothing',
      algebras: ['Monoid'],
      broken: 'Monoid.leftIdentity',
      instance: { empty: () => ({}), concat: (a, b) => Object.assign({}, a, b) },
      arbitrary: records([...'abcdefghijk', '__proto__'], int(0, 9)),
    },
    {
      name: 'max-starting-at-zero',
      why: 'zero is no identity for negative numbers',
      algebras: ['Monoid'],
      broken: 'Monoid.rightIdentity',
      instance: { empty: () => 0, concat: (a, b) => Math.max(a, b) },
      arbitrary: int(-100, 100),
    },
    {
      name: 'shared-mutable-empty',
      why: 'empty() hands out one Set, which concat fills when it finds it blank',
      algebras: ['Monoid'],
      broken: 'Monoid.leftIdentity',
      instance: sharedEmpty(),
      arbitrary: intSets,
    },
    {
      name: 'affine-inverse-ignores-sign',
      why: 'the inverse negates the offset even when the map reflects',
      algebras: ['Group'],
      broken: 'Group.rightInverse',
      instance: {
        empty: () => [1, 0],
        concat: ([s, t], [u, v]) => [s * u, (s * v + t) | 0],
        invert: ([s, t]) => [s, -t | 0],
      },
      arbitrary: fc.tuple(fc.constantFrom(1, -1), int(-9, 9)),
    },
  ]
}
