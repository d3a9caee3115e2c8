// More unlawful instances for plain types.

const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0)

const memoizedByText = (concat) => {
  const cache = new Map()
  return (a, b) => {
    const key = `${a}${b}`
    if (!cache.has(key)) cache.set(key, concat(a, b))
    return cache.get(key)
  }
}

const deepMerge = (a, b) =>
  typeof a === 'object' && typeof b === 'object'
    ? Object.fromEntries(
        Object.keys({ ...a, ...b }).map((k) => [k, k in a && k in b ? deepMerge(a[k], b[k]) : (b[k] ?? a[k])]),
      )
    : b

module.exports = (fc, { int, list, word, records, build }) => {
  const scratch = []
  const numeric = (s) => /^\d+$/.test(s)
  return [
    {
      name: 'loose-equals',
      why: '== coerces, so 0 equals both "" and "0"',
      algebras: ['Setoid'],
      broken: 'Setoid.transitivity',
      instance: { equals: (a, b) => a == b },
      arbitrary: fc.oneof(int(0, 50), int(0, 50).map(String), word(' 0', 2)),
    },
    {
      name: 'epsilon-on-wide-doubles',
      why: 'closeness is not transitive, and no two random values are close',
      algebras: ['Setoid'],
      broken: 'Setoid.transitivity',
      instance: { equals: (a, b) => Math.abs(a - b) < 1e-6 },
      arbitrary: fc.noBias(int(0, 1e9)).map((n) => n / 1e8),
    },
    {
      name: 'prefix-equals',
      why: 'the lengths are never compared',
      algebras: ['Setoid'],
      broken: 'Setoid.symmetry',
      instance: { equals: (a, b) => a.every((x, i) => x === b[i]) },
      arbitrary: list(fc.integer(), 6, 1),
    },
    {
      name: 'same-person-by-either-field',
      why: 'a shared mail or a shared phone links strangers',
      algebras: ['Setoid'],
      broken: 'Setoid.transitivity',
      instance: { equals: (a, b) => a.mail === b.mail || a.phone === b.phone },
      arbitrary: fc.record({ mail: int(0, 500), phone: int(0, 500) }),
    },
    {
      name: 'invalid-date-equals',
      why: 'an invalid date has the time NaN',
      algebras: ['Setoid'],
      broken: 'Setoid.reflexivity',
      instance: { equals: (a, b) => a.getTime() === b.getTime() },
      arbitrary: fc.date(),
    },
    {
      name: 'bag-equals-sorts-in-place',
      why: 'both arguments are sorted in place',
      algebras: ['Setoid'],
      broken: 'Setoid.reflexivity',
      instance: { equals: (a, b) => a.sort().join() === b.sort().join() },
      arbitrary: list(int(0, 9)),
    },
    {
      name: 'strict-less-than',
      why: '< where <= was meant',
      algebras: ['Ord'],
      broken: 'Ord.totality',
      instance: { equals: (a, b) => a === b, lte: (a, b) => a < b },
      arbitrary: fc.uuid(),
    },
    {
      name: 'compare-by-wrapping-subtraction',
      why: 'the difference overflows 32 bits',
      algebras: ['Ord'],
      broken: 'Ord.transitivity',
      instance: { equals: (a, b) => a === b, lte: (a, b) => ((a - b) | 0) <= 0 },
      arbitrary: fc.integer(),
    },
    {
      name: 'natural-sort-of-mixed-text',
      why: 'numbers compare as numbers only with each other',
      algebras: ['Ord'],
      broken: 'Ord.transitivity',
      instance: {
        equals: (a, b) => a === b,
        lte: (a, b) => (numeric(a) && numeric(b) ? Number(a) <= Number(b) : a <= b),
      },
      arbitrary: word('129a', 3),
    },
    {
      name: 'order-ignores-a-field',
      why: 'equals looks at the name, and lte does not',
      algebras: ['Ord'],
      broken: 'Ord.antisymmetry',
      instance: { equals: (a, b) => a.age === b.age && a.name === b.name, lte: (a, b) => a.age <= b.age },
      arbitrary: fc.record({ age: fc.noBias(int(0, 5000)), name: fc.string() }),
    },
    {
      name: 'saturating-signed-sum',
      why: 'clamping forgets the excess',
      algebras: ['Monoid'],
      broken: 'Semigroup.associativity',
      instance: { empty: () => 0, concat: (a, b) => Math.max(-128, Math.min(127, a + b)) },
      arbitrary: int(-128, 127),
    },
    {
      name: 'join-with-separator',
      why: 'the separator stays beside an empty string',
      algebras: ['Monoid'],
      broken: 'Monoid.leftIdentity',
      instance: { empty: () => '', concat: (a, b) => `${a}/${b}` },
      arbitrary: fc.string(),
    },
    {
      name: 'first-defined-by-truthiness',
      why: '|| skips a zero',
      algebras: ['Monoid'],
      broken: 'Monoid.rightIdentity',
      instance: { empty: () => undefined, concat: (a, b) => a || b },
      arbitrary: fc.option(fc.integer({ min: 0, max: 1000 }), { nil: undefined }),
    },
    {
      name: 'deep-merge-of-mixed-shapes',
      why: 'a scalar in the middle wipes only what is to its left',
      algebras: ['Semigroup'],
      broken: 'Semigroup.associativity',
      instance: { concat: deepMerge },
      arbitrary: records(['a', 'b'], fc.oneof(int(0, 9), records(['x', 'y'], int(0, 9)))),
    },
    {
      name: 'merge-writes-into-nested',
      why: 'the copy is shallow, so an inner list of the argument grows',
      algebras: ['Semigroup'],
      broken: 'Semigroup.associativity',
      instance: {
        concat: (a, b) => {
          const out = { ...a }
          for (const [key, items] of Object.entries(b)) (out[key] ??= []).push(...items)
          return out
        },
      },
      arbitrary: records([...'abcdef'], list(int(0, 9), 2)),
    },
    {
      name: 'concat-cached-by-text',
      why: 'the cache key does not separate the operands',
      algebras: ['Semigroup'],
      broken: 'Semigroup.associativity',
      instance: { concat: memoizedByText((a, b) => a + b) },
      arbitrary: int(0, 30),
    },
    {
      name: 'concat-reuses-a-buffer',
      why: 'every result is the same array',
      algebras: ['Semigroup'],
      broken: 'Semigroup.associativity',
      instance: {
        concat: (a, b) => {
          scratch.splice(0, Infinity, ...a, ...b)
          return scratch
        },
      },
      arbitrary: list(int(0, 9)),
    },
    {
      name: 'sorted-merge-by-default-sort',
      why: 'sort() orders numbers as text',
      algebras: ['Monoid'],
      broken: 'Monoid.leftIdentity',
      instance: { empty: () => [], concat: (a, b) => [...a, ...b].sort((x, y) => byText(`${x}`, `${y}`)) },
      arbitrary: list(int(0, 20)).map((xs) => [...xs].sort((a, b) => a - b)),
    },
    {
      name: 'modular-inverse-of-zero',
      why: 'the inverse of 0 is 3600, which concat does not reduce',
      algebras: ['Group'],
      broken: 'Group.leftInverse',
      instance: {
        empty: () => 0,
        concat: (a, b) => (a === 0 ? b : b === 0 ? a : (a + b) % 3600),
        invert: (a) => 3600 - a,
      },
      arbitrary: int(0, 3599),
    },
    {
      name: 'bytes-lose-their-offset',
      why: 'a view is read from the start of its buffer',
      algebras: ['Monoid'],
      broken: 'Monoid.leftIdentity',
      instance: {
        empty: () => new Uint8Array(),
        concat: (a, b) => Uint8Array.of(...a, ...new Uint8Array(b.buffer, 0, b.length)),
      },
      arbitrary: build((xs, skip) => Uint8Array.from(xs).subarray(skip), list(int(0, 255)), int(0, 1)),
    },
    {
      name: 'loose-equals',
      why: "'' == 0 and 0 == '0', which takes three particular values to show",
      algebras: ['Setoid'],
      broken: 'Setoid.transitivity',
      instance: { equals: (a, b) => a == b },
      arbitrary: fc.oneof(int(-20, 20), int(-20, 20).map(String), fc.constant('')),
    },
  ]
}
