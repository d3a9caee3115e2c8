import { versions } from '../support/compile'
import { call, complaints, literal } from './confirm'

const upTo = (count) => Array.from({ length: count }, (_, index) => index)
const total = (xs) => xs.reduce((sum, x) => sum + x, 0)

// Small numbers and light callbacks keep the work of other functions from taking most of the time.
const many = upTo(5000).map((index) => index % 7)
const some = many.slice(0, 3000)
const ascending = upTo(1000)
const shuffled = ascending.map((index) => (index * 389) % 1000)

const cases = [
  [call('T.Map<N.Add<1>>', many), literal(many.map((x) => x + 1))],
  [call('T.Filter<N.LessThan<6>>', many), literal(many.filter((x) => x < 6))],
  [call('T.Reduce<N.Max>', 0, [...many.slice(1), 100]), '100'],
  [call('T.Reverse', many), literal([...many].reverse())],
  [call('T.Join', ',', some), literal(some.join())],
  [call('T.Range', 0, 2999), literal(upTo(3000))],
  [call('T.Sum', some), literal(total(some))],
  [call('T.Sort', ascending), literal(ascending)],
  [call('T.Sort', [...ascending].reverse()), literal(ascending)],
  [call('T.Sort', shuffled), literal(ascending)],
  [call('T.Sort<N.GreaterThan>', shuffled), literal([...ascending].reverse())],
]

test.each(versions)('Tuples take their stated sizes on TypeScript %s', (version) => {
  expect(complaints(cases, version)).toEqual([])
})
