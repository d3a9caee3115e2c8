import fc from 'fast-check'
import { versions } from '../support/compile'
import { call, complaints, literal, samples } from './confirm'

// Few distinct items, so that duplicates are common; lengths on both sides of ten, where tuples are cut into tens.
const item = fc.oneof(fc.integer({ min: -3, max: 12 }), fc.constantFrom('', 'a', 'b', true, null))
const listOf = (element) => fc.array(element, { maxLength: 23, size: 'max' })
const index = fc.integer({ min: -25, max: 25 })
const small = fc.integer({ min: -20, max: 20 })

/** Like `literal`, for a result that may be absent. */
const orNever = (value) => (value === undefined ? 'never' : literal(value))

const expecting = (name, args, value) => [call(name, ...args), literal(value)]

const shapeCases = samples(9, listOf(item), listOf(item), index).flatMap(([xs, ys, at]) => {
  const n = Math.abs(at)
  const nested = [xs, at, [ys], ...ys]
  return [
    expecting('T.At', [at, xs], xs.at(at)),
    [call('T.Head', xs), orNever(xs[0])],
    [call('T.Last', xs), orNever(xs.at(-1))],
    expecting('T.Tail', [xs], xs.slice(1)),
    expecting('T.Init', [xs], xs.slice(0, -1)),
    expecting('T.Length', [xs], xs.length),
    expecting('T.Reverse', [xs], [...xs].reverse()),
    expecting('T.Take', [n, xs], xs.slice(0, n)),
    expecting('T.Drop', [n, xs], xs.slice(n)),
    expecting('T.SplitAt', [n, xs], [xs.slice(0, n), xs.slice(n)]),
    expecting('T.Append', [at, xs], [...xs, at]),
    expecting('T.Prepend', [at, xs], [at, ...xs]),
    expecting('T.Concat', [xs, ys], xs.concat(ys)),
    expecting('T.Join', [', ', xs], xs.join(', ')),
    expecting('T.Flatten', [nested], nested.flat()),
    expecting('T.Repeat', [n, 'x'], Array(n).fill('x')),
    expecting(
      'T.Pair',
      [xs],
      xs.slice(1).map((x, i) => [xs[i], x]),
    ),
    expecting(
      'T.Zip',
      [xs, ys],
      xs.slice(0, ys.length).map((x, i) => [x, ys[i]]),
    ),
  ]
})

const groupsOf = (xs, keyOf) =>
  [...new Set(xs.map(keyOf))].map((key) => `${key}: ${literal(xs.filter((x) => keyOf(x) === key))}`)

const callbackCases = samples(6, listOf(small), small).flatMap(([xs, n]) => {
  const below = `N.LessThan<${n}>`
  const isBelow = (x) => x < n
  const firstAbove = xs.findIndex((x) => !isBelow(x))
  return [
    expecting(
      `T.Map<N.Sub<${n}>>`,
      [xs],
      xs.map((x) => x - n),
    ),
    expecting(
      'T.FlatMap<T.Repeat<2>>',
      [xs],
      xs.flatMap((x) => [x, x]),
    ),
    expecting(`T.Filter<${below}>`, [xs], xs.filter(isBelow)),
    expecting(`T.Partition<${below}>`, [xs], [xs.filter(isBelow), xs.filter((x) => !isBelow(x))]),
    [call(`T.Find<${below}>`, xs), orNever(xs.find(isBelow))],
    expecting(`T.Some<${below}>`, [xs], xs.some(isBelow)),
    expecting(`T.Every<${below}>`, [xs], xs.every(isBelow)),
    expecting(`T.TakeWhile<${below}>`, [xs], firstAbove < 0 ? xs : xs.slice(0, firstAbove)),
    expecting(
      'T.Reduce<N.Sub>',
      [n, xs],
      xs.reduce((total, x) => total - x, n),
    ),
    expecting(
      'T.ReduceRight<S.Prepend>',
      ['.', xs.map(String)],
      xs.reduceRight((text, x) => text + x, '.'),
    ),
    expecting(
      'T.ZipWith<N.Max>',
      [xs, [...xs].reverse()],
      xs.map((x, i) => Math.max(x, xs.at(-1 - i))),
    ),
    [call('T.GroupBy<N.Abs>', xs), `{ ${groupsOf(xs, Math.abs).join('; ')} }`],
    expecting(
      'T.Sum',
      [xs],
      xs.reduce((total, x) => total + x, 0),
    ),
    [call('T.Min', xs), xs.length ? literal(Math.min(...xs)) : 'never'],
    [call('T.Max', xs), xs.length ? literal(Math.max(...xs)) : 'never'],
    expecting(
      'T.Range',
      [n, n + xs.length],
      Array.from({ length: xs.length + 1 }, (_, i) => n + i),
    ),
  ]
})

const natural = fc.oneof(fc.nat(12), fc.nat(1200), fc.nat(2_000_000_000))
const decimal = fc.integer({ min: -300, max: 300 }).map((n) => n / 100)

const sortCases = samples(9, fc.oneof(listOf(fc.nat(120)), listOf(natural), listOf(decimal))).flatMap(([xs]) => [
  expecting(
    'T.Sort',
    [xs],
    [...xs].sort((a, b) => a - b),
  ),
  expecting(
    'T.Sort<N.GreaterThan>',
    [xs],
    [...xs].sort((a, b) => b - a),
  ),
])

test.each(versions)('Tuples agree with JavaScript on TypeScript %s', (version) => {
  expect(complaints([...shapeCases, ...callbackCases, ...sortCases], version)).toEqual([])
})
