// Unlawful instances that are right until a result passes some size, which their arbitrary seldom or never reaches.

module.exports = (fc, { monad, List, Writer, lists, writers, list, label, lazy }) => {
  const capped = (size) => (f, xs) => List.chain(f, xs).slice(0, size)
  const caps = [30, 64, 100].flatMap((size) => [
    {
      name: `chain-keeps-${size}`,
      why: 'chain drops the later results, and ap does not',
      algebras: ['Monad'],
      broken: 'Chain.derivedAp',
      instance: { ...List, chain: capped(size) },
      arbitrary: (el) => fc.array(el),
    },
    {
      name: `every-method-keeps-${size}`,
      why: 'all are derived from a chain that drops the later results, so that no value is ever larger',
      algebras: ['Chain'],
      broken: 'Chain.associativity',
      instance: monad(List.of, capped(size)),
      arbitrary: lists,
    },
  ])
  return [
    ...caps,
    {
      name: 'ap-keeps-100',
      why: 'ap drops the later results',
      algebras: ['Monad'],
      broken: 'Applicative.derivedMap',
      instance: { ...List, ap: (fs, xs) => List.ap(fs, xs).slice(0, 100) },
      arbitrary: lists,
    },
    {
      name: 'lazy-chain-keeps-100',
      why: 'a lazy chain stops early',
      algebras: ['Chain'],
      broken: 'Chain.derivedAp',
      instance: {
        map: (f, xs) => lazy(() => List.map(f, [...xs]).values()),
        ap: (fs, xs) => lazy(() => List.ap([...fs], [...xs]).values()),
        chain: (f, xs) => lazy(() => capped(100)((x) => [...f(x)], [...xs]).values()),
      },
      arbitrary: lists,
      observe: (xs) => [...xs],
    },
    {
      name: 'long-log-is-rotated',
      why: 'a log of more than 80 entries loses its oldest at each step',
      algebras: ['Monad'],
      broken: 'Monad.rightIdentity',
      instance: {
        ...Writer,
        chain: (f, w) => Writer.chain(f, w.log.length > 80 ? { ...w, log: w.log.slice(1) } : w),
      },
      arbitrary: writers,
    },
    {
      name: 'long-concat-works-in-place',
      why: 'past 64 items, concat saves a copy by changing its argument',
      algebras: ['Semigroup'],
      broken: 'Semigroup.associativity',
      instance: { concat: (a, b) => (a.length > 64 ? (a.push(...b), a) : [...a, ...b]) },
      arbitrary: list(label),
    },
  ]
}
