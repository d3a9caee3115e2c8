import type { AddNumbers, SubtractNumbers } from '../numbers/arithmetic'
import type { Numeric, Wide } from '../numbers/decimal'
import type { IsLiteral } from '../strings/text'
import type { Blank, IndexOf, TooMany } from './count'

type Filled<X, Frame> = { [I in keyof Frame]: X }

/** Takes a `Count`. */
export type Repeated<N extends number, X> = N extends unknown
  ? number extends N
    ? X[]
    : `${N}` extends TooMany
      ? X[]
      : Filled<X, Blank<`${N}`>>
  : never

type CountedFrom<From, Frame> = { [I in keyof Frame]: From extends 0 ? IndexOf<I> : AddNumbers<From, IndexOf<I>> }

type IsFraction<N extends Numeric> = `${N}` extends `${string}e+${string}` | `${bigint}` ? false : true

type RangeOfLength<From extends Numeric, To extends Numeric, Length> = Length extends Numeric
  ? IsLiteral<`${Length}`> extends false
    ? Wide<0 extends 1 & (From | To) ? number : From | To>[]
    : true extends IsFraction<From> | IsFraction<To>
      ? never
      : `${Length}` extends '0' | `-${string}`
        ? never
        : `${Length}` extends TooMany
          ? Wide<From | To>[]
          : CountedFrom<To extends bigint ? AddNumbers<From, 0n> : From, Blank<`${Length}`>>
  : never

export type Integers<From extends Numeric, To extends Numeric> = From extends unknown
  ? To extends unknown
    ? RangeOfLength<From, To, AddNumbers<SubtractNumbers<To, From>, 1>>
    : never
  : never
