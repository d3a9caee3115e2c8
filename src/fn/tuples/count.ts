// Counts and positions. A tuple is read by key and never sliced item by item, which would cost its length each time.
import type { AddNumbers, DivideNumbers } from '../numbers/arithmetic'
import type { IsLiteral, LongerThan } from '../strings/text'

export interface Few {
  0: []
  1: [unknown]
  2: [unknown, unknown]
  3: [unknown, unknown, unknown]
  4: [...this[2], ...this[2]]
  5: [...this[2], ...this[3]]
  6: [...this[3], ...this[3]]
  7: [...this[3], ...this[4]]
  8: [...this[4], ...this[4]]
  9: [...this[4], ...this[5]]
}

/** A tuple of as many `unknown` as the digits say, built in one step for each digit. */
export type Blank<Digits, Out extends unknown[] = []> = Digits extends `${infer Digit extends keyof Few}${infer Rest}`
  ? Blank<Rest, [...Out, ...Out, ...Out, ...Out, ...Out, ...Out, ...Out, ...Out, ...Out, ...Out, ...Few[Digit]]>
  : Out

/** The compiler refuses a tuple of 10,000 items. This matches such a count, with or without an exponent. */
export type TooMany = LongerThan<'4'> | `${string}e${string}`

// A tuple extends this, though it has no such signature, only because the values are `any`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Readable = Record<PropertyKey, any>

/** `T[K]`, for a key that is known to be there. To prove it with `keyof T` would cost the length of T at each read. */
export type Read<T extends Readable, K extends PropertyKey> = T[K]

type Keys<T> = { [I in keyof T]: I }

/** For each key of a tuple of this length, the key after it. */
export type Successors<Length extends number> =
  Keys<Blank<`${AddNumbers<Length, 1>}`>> extends [unknown, ...infer Later extends string[]] ? Later : never

export type IndexOf<Key> = Key extends `${infer Index extends number}` ? Index : number

export type IsKnown<N extends number> = 0 extends 1 & N ? false : IsLiteral<`${N}`>

/** N cut toward zero, as JavaScript reads an index; `number` if it is not a literal. */
export type Whole<N extends number> = N extends unknown
  ? IsKnown<N> extends false
    ? number
    : `${N}` extends `${bigint}` | `${string}e+${string}`
      ? N
      : Extract<DivideNumbers<N, 1>, number>
  : never

/** N as a count of items. A negative one is nonsense. */
export type Count<N extends number> = Whole<N> extends infer W extends number ? NonNegative<W> : never

type NonNegative<N extends number> = N extends unknown ? (`${N}` extends `-${string}` ? never : N) : never
