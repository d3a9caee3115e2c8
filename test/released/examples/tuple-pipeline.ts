// Arithmetic and text over a tuple, worked out by the compiler and then again at run time.
import assert from 'node:assert/strict'
import type { Numbers, Pipe, Strings, Tuples } from 'hkt-land/fn'
import { exact } from './support/exact'

const prices = [19.5, 4, 120, 7.25] as const

type Receipt<Prices> = Pipe<
  Prices,
  [
    Tuples.Filter<Numbers.LessThan<100>>,
    Tuples.Map<Numbers.Mul<2>>,
    Tuples.Sort,
    Tuples.Join<' + '>,
    Strings.Prepend<'two of each: '>,
  ]
>

type Total<Text> = Pipe<
  Text,
  [Strings.Split<': '>, Tuples.Last, Strings.Split<' + '>, Tuples.Map<Strings.ToNumber>, Tuples.Sum]
>

exact<Receipt<typeof prices>, 'two of each: 8 + 14.5 + 39'>()
exact<Total<Receipt<typeof prices>>, 61.5>()

// @ts-expect-error Sum gives a number, and Uppercase takes a string
export type Misfitting = Pipe<typeof prices, [Tuples.Sum, Strings.Uppercase]>

const doubled = prices
  .filter((price) => price < 100)
  .map((price) => price * 2)
  .sort((a, b) => a - b)

// Each of these types has one value.
const receipt: Receipt<typeof prices> = 'two of each: 8 + 14.5 + 39'
const total: Total<typeof receipt> = 61.5

assert.equal(`two of each: ${doubled.join(' + ')}`, receipt)
assert.equal(
  doubled.reduce((sum, price) => sum + price),
  total,
)
console.log(`${receipt} = ${total}`)
