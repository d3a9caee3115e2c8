import type { $, B, N, Pipe, S } from 'hkt-land/fn'
import { exact, typeOf } from '../exact'

// Calls over type parameters compile, nest, and may fill slots.
type Hypotenuse2<X extends number, Y extends number> = $<N.Add<$<N.Power<2>, X>>, $<N.Mul<Y, Y>>>
type PadStart<Text extends string, Width extends number> = $<
  S.Prepend<$<S.Repeat<$<N.Max<0>, $<N.Sub<Width, $<S.Length, Text>>>>>, '0'>>,
  Text
>
type IsEven<X> = Pipe<X, [N.Mod<2>, N.Equal<0>]>
type Between<X extends number, Low extends number, High extends number> = $<
  B.And<$<N.LessThan<Low, X>>>,
  $<N.LessThan<X, High>>
>
type Swapped<Text extends string, From extends string> = `<${$<S.Replace<From, $<S.Uppercase, From>>, Text>}>`
type Words<Text extends string> = [0, ...$<S.Split<'_'>, $<S.SnakeCase, Text>>]

exact<Hypotenuse2<3, 4>, 25>()
exact<PadStart<'7', 3>, '007'>()
exact<IsEven<10>, true>()
exact<Between<2, 1, 3>, true>()
exact<Swapped<'aba', 'a'>, '<AbA>'>()
exact<Words<'aB'>, [0, 'a', 'b']>()

declare function add<X extends number, Y extends number>(x: X, y: Y): $<N.Add, X, Y>
declare function camel<Text extends string>(text: Text): $<S.CamelCase, Text>
declare function ordered<X extends string, Y extends string>(x: X, y: Y): $<S.LessThan, X, Y>

export const addTwo = <X extends number>(x: X) => add(x, 2)
export const twice = <Text extends string>(text: Text) => camel(camel(text))
export const isEarly = <Text extends string>(text: Text): boolean => ordered(text, 'm')

typeOf(addTwo(1)).is<3>()
typeOf(twice('a_b')).is<'aB'>()
// @ts-expect-error the result is the literal
typeOf(addTwo(1)).is<number>()
