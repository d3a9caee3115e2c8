import fc from 'fast-check'
import { versions } from '../support/compile'
import { call, complaints, literal, samples } from './confirm'

const arithmetic = {
  Add: (a, b) => a + b,
  Sub: (a, b) => a - b,
  Mul: (a, b) => a * b,
  Div: (a, b) => (typeof a === 'bigint' ? a / b : Math.trunc(a / b)),
  Mod: (a, b) => a % b,
}

const ordering = {
  Compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  Equal: (a, b) => a == b,
  NotEqual: (a, b) => a != b,
  LessThan: (a, b) => a < b,
  LessThanOrEqual: (a, b) => a <= b,
  GreaterThan: (a, b) => a > b,
  GreaterThanOrEqual: (a, b) => a >= b,
  Min: (a, b) => (b < a ? b : a),
  Max: (a, b) => (b > a ? b : a),
}

const dividesByZero = (name, b) => (name === 'Div' || name === 'Mod') && b == 0

const casesOf = (operations, pairs) =>
  pairs.flatMap(([a, b]) =>
    Object.entries(operations).map(([name, operation]) => [
      call(`N.${name}`, a, b),
      dividesByZero(name, b) ? 'never' : literal(operation(a, b)),
    ]),
  )

// Floating point rounds, so decimals are worked as bigints, in units of 10 to the -PLACES.
const PLACES = 60
const ONE = 10n ** BigInt(PLACES)

const unitsOf = (number) => {
  const [mantissa, exponent = 0] = String(number).split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return BigInt(whole + fraction) * 10n ** BigInt(PLACES + Number(exponent) - fraction.length)
}

const typeOfUnits = (units) => {
  const nearest = Number(`${units}e-${PLACES}`)
  const digits = String(units).replace(/^-|0+$/g, '')
  if (digits.length <= 17 && unitsOf(nearest) === units) return literal(nearest)
  return units % ONE === 0n ? literal(units / ONE) : 'number'
}

const onUnits = { ...arithmetic, Mul: (a, b) => (a * b) / ONE, Div: (a, b) => (a / b) * ONE }

const decimalCases = ([a, b]) =>
  Object.entries(onUnits).map(([name, operation]) => [
    call(`N.${name}`, a, b),
    dividesByZero(name, b) ? 'never' : typeOfUnits(operation(unitsOf(a), unitsOf(b))),
  ])

const small = fc.integer({ min: -12, max: 12 })
const count = fc.oneof(fc.nat(10), fc.nat(100))
const integer = fc.oneof(small, fc.nat(2000), fc.integer({ min: -9e7, max: 9e7 }))
// Runs of nines and zeros make carries and borrows travel.
const carrying = fc.stringMatching(/^[019]{1,14}$/).map(BigInt)
const bigint = fc.oneof(carrying, fc.bigInt(-(10n ** 24n), 10n ** 24n), small.map(BigInt))
const scaled = (min, max) => fc.tuple(integer, fc.integer({ min, max })).map(([n, power]) => Number(`${n}e${power}`))
const decimal = fc.oneof(scaled(-4, 0), scaled(-24, 24))
const anyNumeric = fc.oneof(small, small.map(BigInt), decimal, fc.double({ noNaN: true, noDefaultInfinity: true }))

// A divisor that starts 10 or 11, and a remainder at either end of its range, make a guessed digit too great most often.
const misleading = samples(20, fc.stringMatching(/^1[01][09]{0,7}$/).map(BigInt), carrying).flatMap(([b, q]) => [
  [b * q, b],
  [b * q + b - 1n, b],
])

const cases = [
  ...casesOf(arithmetic, samples(40, integer, integer)),
  ...casesOf({ Add: arithmetic.Add, Mul: arithmetic.Mul }, samples(60, count, count)),
  ...casesOf(arithmetic, samples(40, bigint, bigint)),
  ...casesOf({ Div: arithmetic.Div, Mod: arithmetic.Mod }, misleading),
  ...samples(80, decimal, decimal).flatMap(decimalCases),
  ...casesOf(ordering, [...samples(50, anyNumeric, anyNumeric), ...samples(30, integer, integer), [3, 3n]]),
  ...samples(40, anyNumeric).flatMap(([a]) => [
    [call('N.Negate', a), literal(-a)],
    [call('N.Abs', a), literal(a < 0 ? -a : a)],
    [call('S.ToNumber', String(a)), literal(Number(a))],
  ]),
  ...samples(30, small.map(BigInt), fc.bigInt(0n, 40n)).map(([a, b]) => [call('N.Power', a, b), literal(a ** b)]),
  ...samples(30, fc.constantFrom(-4, -0.5, 0.25, 2, 8), fc.integer({ min: -6, max: 6 })).map(([a, b]) => [
    call('N.Power', a, b),
    literal(a ** b),
  ]),
  // The stated limits.
  [call('N.Add', 10n ** 330n - 1n, 1n), literal(10n ** 330n)],
  [call('N.Add', 10n ** 330n, 1n), 'bigint'],
  [call('N.Mul', 10n ** 325n - 1n, 98765n), literal((10n ** 325n - 1n) * 98765n)],
  [call('N.Mul', 10n ** 325n, 98765n), 'bigint'],
  [call('N.Mod', 7n ** 390n, 97n), literal(7n ** 390n % 97n)],
  [call('N.Power', 2n, 256n), literal(2n ** 256n)],
]

test.each(versions)('Numbers agree with JavaScript on TypeScript %s', (version) => {
  expect(complaints(cases, version)).toEqual([])
})

test('a wrong answer is reported', () => {
  expect(complaints([[call('N.Add', 1, 1), '3']], '7')).toEqual([expect.stringContaining('Call<N.Add, 1, 1>, 3')])
})
