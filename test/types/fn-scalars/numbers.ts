import type { $, _, Apply, N, Pipe } from 'hkt-land/fn'
import { exact } from '../exact'

type Cents = number & { brand: 'cents' }
declare enum Level {
  Low = 1,
  High = 10,
}

// A lone type argument is the right operand.
exact<$<N.Sub<10>, 3>, -7>()
exact<$<N.Sub<10, _>, 3>, 7>()
exact<$<N.Sub<10, 3>>, 7>()
exact<$<N.Subtract, 10, 3>, 7>()
exact<$<N.Subtract<10>, 3>, -7>()
exact<$<N.Multiply<10>, 3>, 30>()
exact<$<N.Div<2>, 9>, 4>()
exact<$<N.Mod<4>, 9>, 1>()
exact<$<N.Power<3>, 2>, 8>()
exact<$<N.LessThan<2>, 1>, true>()
exact<$<N.Negate, 1, 'surplus'>, -1>()
exact<Apply<N.Add, [1, 2, 'surplus']>, 3>()
// @ts-expect-error the piped value is the left operand
exact<$<N.Sub<10>, 3>, 7>()

// Decimals are exact.
exact<$<N.Add<1.5, 1>>, 2.5>()
exact<$<N.Add<0.1, 0.2>>, 0.3>()
exact<$<N.Sub<0.3, 0.1>>, 0.2>()
exact<$<N.Add<0.75, 0.25>>, 1>()
exact<$<N.Mul<-0.5, 0.5>>, -0.25>()
exact<$<N.Div<7.5, 2.5>>, 3>()
exact<$<N.Mod<-0.7, 0.2>>, -0.1>()
exact<$<N.Compare<0.3, 0.25>>, 1>()
// @ts-expect-error no binary rounding
exact<$<N.Add<0.1, 0.2>>, 0.30000000000000004>()

// Exponents are read and written where JavaScript prints them.
exact<$<N.Add<1e21, 1e21>>, 2e21>()
exact<$<N.Mul<1e20, 10>>, 1e21>()
exact<$<N.Div<1e21, 10>>, 1e20>()
exact<$<N.Mul<0.000001, 0.1>>, 1e-7>()
exact<$<N.Mul<1.5e-7, 10>>, 0.0000015>()
exact<$<N.Mul<1e300, 1e-300>>, 1>()
exact<$<N.Add<5e-324, 5e-324>>, 1e-323>()
exact<$<N.Negate<1.7976931348623157e308>>, -1.7976931348623157e308>()
exact<$<N.Compare<1e308, 5e-324>>, 1>()

// Results that no number holds.
exact<$<N.Add<9007199254740992, 1>>, 9007199254740993n>()
exact<$<N.Add<1e21, 1>>, 1000000000000000000001n>()
exact<$<N.Add<1e21, 0.5>>, number>()
exact<$<N.Add<1e308, 5e-324>>, number>()
exact<$<N.Mul<1e-300, 1e-300>>, number>()
exact<$<N.Mul<1e300, 1e300>>, number>()

// A bigint stays a bigint.
exact<$<N.Add<1n, 2n>>, 3n>()
exact<$<N.Add<1, 2n>>, 3n>()
exact<$<N.Sub<2n, 2n>>, 0n>()
exact<$<N.Abs<-2n>>, 2n>()
exact<$<N.Negate<2n>>, -2n>()
exact<$<N.Power<5n, 0>>, 1n>()
exact<$<N.Add<1n, 0.5>>, 1.5>()
exact<$<N.Max<1, 2n>>, 2n>()
exact<$<N.Equal<1, 1n>>, true>()
// @ts-expect-error not a number
exact<$<N.Add<1n, 2n>>, 3>()

// Zero has no sign.
exact<$<N.Negate<0>>, 0>()
exact<$<N.Mul<-1, 0>>, 0>()
exact<$<N.Div<-1, 2>>, 0>()
exact<$<N.Mod<-4, 2>>, 0>()
exact<$<N.Compare<-0, 0>>, 0>()

// Powers.
exact<$<N.Power<0, 0>>, 1>()
exact<$<N.Power<number, 0>>, 1>()
exact<$<N.Power<2, -2>>, 0.25>()
exact<$<N.Power<-2, 3>>, -8>()
exact<$<N.Power<-0.5, -3>>, -8>()
exact<$<N.Power<10, -7>>, 1e-7>()
exact<$<N.Power<10, 300>>, 1e300>()
exact<$<N.Power<2, 100>>, 1267650600228229401496703205376n>()
exact<$<N.Power<3, -1>>, number>()
exact<$<N.Power<2, 0.5>>, number>()
exact<$<N.Power<-1, 1000000001>>, -1>()
exact<$<N.Power<1, 1e300>>, 1>()
exact<$<N.Power<0, 1e9>>, 0>()
exact<$<N.Power<2, 1e9>>, number>()
exact<$<N.Power<2n, 1000000000n>>, bigint>()
exact<$<N.Power<0.1, 9999>>, number>()

// Nonsense.
exact<$<N.Div<1, 0>>, never>()
exact<$<N.Div<number, 0>>, never>()
exact<$<N.Mod<1n, 0n>>, never>()
exact<$<N.Power<0, -1>>, never>()
exact<$<N.Power<2n, -1n>>, never>()
exact<$<N.Power<-8, 0.5>>, never>()

// Unions give the union of the answers.
exact<$<N.Mul<2 | -3, 2>>, 4 | -6>()
exact<$<N.Add<1 | 2, 10 | 20n>>, 11 | 12 | 21n | 22n>()
exact<$<N.Div<6, 0 | 2>>, 3>()
exact<$<N.Power<2 | 3, 0 | 2>>, 1 | 4 | 9>()
exact<$<N.Abs<-1 | 2>>, 1 | 2>()
exact<$<N.Min<1 | 5, 3>>, 1 | 3>()
exact<$<N.Compare<1 | 5, 3>>, -1 | 1>()
exact<$<N.LessThan<1 | 2, 3>>, true>()
exact<$<N.Equal<1 | 2, 1 | 2>>, boolean>()
exact<$<N.Add<never, 1>>, never>()
exact<$<N.LessThan<1, never>>, never>()

// Enum members are their values.
exact<$<N.Add<Level, 1>>, 2 | 11>()
exact<$<N.GreaterThan<Level.High, Level.Low>>, true>()

// What is not a literal gives the wide answer.
exact<$<N.Add<number, 1>>, number>()
exact<$<N.Add<1, any>>, number>()
exact<$<N.Mul<any, any>>, number>()
exact<$<N.Sub<Cents, 1>>, number>()
exact<$<N.Mod<1, Cents>>, number>()
exact<$<N.Add<bigint, 1>>, bigint>()
exact<$<N.Add<number, 1n>>, number | bigint>()
exact<$<N.Add<any, 1n>>, number | bigint>()
exact<$<N.Negate<number>>, number>()
exact<$<N.Abs<bigint>>, bigint>()
exact<$<N.Abs<any>>, number>()
exact<$<N.Power<any, 2>>, number>()
exact<$<N.Power<2, any>>, number>()
exact<$<N.Max<number, 1>>, number>()
exact<$<N.Min<any, 1>>, number>()
exact<$<N.Compare<number, number>>, -1 | 0 | 1>()
exact<$<N.Equal<Cents, Cents>>, boolean>()
exact<$<N.LessThan<any, 1>>, boolean>()
// @ts-expect-error `number` is not zero
exact<$<N.Add<number, 1>>, 1>()

// @ts-expect-error a string is no operand
export type NotNumeric = Pipe<'1', [N.Add<1>]>
// @ts-expect-error nor may it fill a slot
export type NotASlot = N.Add<'1'>

type Doubled<X extends number> = $<N.Mul<2>, $<N.Abs, $<N.Add<1>, X>>>
exact<Doubled<-4>, 6>()
