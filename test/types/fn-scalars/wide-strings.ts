import type { $, S } from 'hkt-land/fn'
import { exact } from '../exact'

type Id = string & { brand: 'id' }
declare enum Route {
  Home = 'homePage',
}

type Answers<X extends string> = [
  length: $<S.Length, X>,
  trim: $<S.Trim, X>,
  slice: $<S.Slice<0, 1>, X>,
  split: $<S.Split<'P'>, X>,
  repeat: $<S.Repeat<2>, X>,
  snake: $<S.SnakeCase, X>,
  includes: $<S.Includes<'z'>, X>,
  compare: $<S.Compare<'b'>, X>,
  toNumber: $<S.ToNumber, X>,
]
type Wide = [number, string, string, string[], string, string, boolean, -1 | 0 | 1, number]

exact<Answers<string>, Wide>()
exact<Answers<any>, Wide>()
exact<Answers<Id>, Wide>()
exact<Answers<`a${string}`>, Wide>()
exact<Answers<`${number}`>, Wide>()
exact<Answers<Uppercase<string>>, Wide>()
exact<Answers<never>, [never, never, never, never, never, never, never, never, never]>()
exact<Answers<Route>, [8, 'homePage', 'h', ['home', 'age'], 'homePagehomePage', 'home_page', false, 1, never]>()
// @ts-expect-error a literal is not wide
exact<Answers<'a'>, Wide>()

// The names of Object's methods are literals like any other.
exact<$<S.Length<'toString' | 'constructor'>>, 8 | 11>()

// Operands other than the subject may be wide too.
exact<$<S.Trim<string, 'a'>>, string>()
exact<$<S.Trim<any, 'a'>>, string>()
exact<$<S.Trim<'toString' | `${number}`, 'a'>>, string>()
exact<$<S.Split<string, 'a'>>, string[]>()
exact<$<S.Split<any, 'a'>>, string[]>()
exact<$<S.Split<',' | `${number}`, 'a'>>, string[]>()
exact<$<S.Split<',' | '', 'a'>>, string[]>()
exact<$<S.Replace<string, 'x', 'a'>>, string>()
exact<$<S.Replace<any, 'x', 'a'>>, string>()
exact<$<S.Replace<'a', any, 'a'>>, string>()
exact<$<S.Replace<'a', 'x'>, `a${string}`>, string>()
exact<$<S.Replace<'', 'x'>, any>, string>()
exact<$<S.Replace<'b', string, 'a'>>, 'a'>()
exact<$<S.Slice<number, 1, 'ab'>>, string>()
exact<$<S.Slice<0, any, 'ab'>>, string>()
exact<$<S.Repeat<number>, 'a'>, string>()
exact<$<S.Repeat<any>, 'a'>, string>()
exact<$<S.StartsWith<string>, 'a'>, boolean>()
exact<$<S.EndsWith<any>, 'a'>, boolean>()
exact<$<S.Equal<string, string>>, boolean>()
exact<$<S.Equal<Id, Id>>, boolean>()

// What is known of a wide string is kept.
exact<$<S.StartsWith<'a'>, `a${string}`>, true>()
exact<$<S.EndsWith<''>, string>, true>()
exact<$<S.Repeat<0>, string>, ''>()
exact<$<S.Append<'px'>, `${number}`>, `${number}px`>()
exact<$<S.Prepend<'#'>, any>, `#${string}`>()
exact<$<S.Uppercase, `a${string}`>, `A${Uppercase<string>}`>()
exact<$<S.Uppercase, any>, Uppercase<string>>()
exact<$<S.ToString<number>>, `${number}`>()
exact<$<S.ToString<any>>, string>()
