import type { $, _, Pipe, S } from 'hkt-land/fn'
import { exact } from '../exact'

exact<$<S.Length<''>>, 0>()
exact<$<S.Length, 'ab', 'surplus'>, 2>()
exact<$<S.Length<'a' | 'abc'>>, 1 | 3>()
// @ts-expect-error one too many
exact<$<S.Length<'ab'>>, 3>()

exact<$<S.Trim, '  a b  '>, 'a b'>()
exact<$<S.Trim<'', 'a'>>, 'a'>()
exact<$<S.Trim<'ab'>, 'ababaab'>, 'a'>()
exact<$<S.Trim<'a' | 'ab'>, 'abxa'>, 'x'>()
exact<$<S.Trim<_, '--a'>, '-'>, 'a'>()
exact<$<S.TrimLeft<'-'>, '-a-' | 'b'>, 'a-' | 'b'>()
exact<$<S.TrimRight<'b' | 'ab'>, 'bxab'>, 'bx'>()
exact<$<S.TrimRight, '   '>, ''>()

exact<$<S.Split<','>, 'a,'>, ['a', '']>()
exact<$<S.Split<','>, ''>, ['']>()
exact<$<S.Split<''>, ''>, []>()
exact<$<S.Split<''>, 'abcd'>, ['a', 'b', 'c', 'd']>()
exact<$<S.Split<',', 'a,b' | 'c'>>, ['a', 'b'] | ['c']>()
exact<$<S.Split<'\r' | '\n' | '\r\n'>, 'a\r\nb\nc\r'>, ['a', 'b', 'c', '']>()
exact<$<S.Split<never>, 'ab'>, ['ab']>()
exact<$<S.ToTuple<'né'>>, ['n', 'é']>()
// @ts-expect-error the empty piece counts
exact<$<S.Split<','>, 'a,'>, ['a']>()

exact<$<S.Replace<'a', 'aa'>, 'a'>, 'aa'>()
exact<$<S.Replace<'', '-', 'ab'>>, '-a-b-'>()
exact<$<S.Replace<'a' | 'b', 'b'>, 'abc' | 'c'>, 'bbc' | 'c'>()
exact<$<S.Replace<'a', 'x' | 'y'>, 'aa'>, 'xx' | 'yy'>()
exact<$<S.Replace<never, 'x'>, 'a'>, 'a'>()
exact<$<S.Join<'-'>, ['a', 1]>, 'a-1'>()

exact<$<S.Slice<-2, 3>, 'abc'>, 'bc'>()
exact<$<S.Slice<1n, -1n, 'abc'>>, 'b'>()
exact<$<S.Slice<2, 1, 'abc'>>, ''>()
exact<$<S.Slice<-1e21, 1e21, 'abc'>>, 'abc'>()
exact<$<S.Slice<-0.5, 2.9, 'abc'>>, 'ab'>()
exact<$<S.Slice<0 | 1, 2 | 3, 'abc'>>, 'ab' | 'abc' | 'b' | 'bc'>()

exact<$<S.Repeat<0>, 'a'>, ''>()
exact<$<S.Repeat<2n>, 'a'>, 'aa'>()
exact<$<S.Repeat<2.9>, 'a'>, 'aa'>()
exact<$<S.Repeat<1 | 2, 'a' | 'b'>>, 'a' | 'aa' | 'b' | 'bb'>()
exact<$<S.Repeat<-1>, 'a'>, never>()
exact<$<S.Repeat<-1e21>, ''>, never>()
exact<$<S.Repeat<1e9>, 'a'>, string>()
exact<$<S.Repeat<1e300>, 'a'>, string>()
exact<$<S.Repeat<1e9>, ''>, ''>()

exact<$<S.StartsWith<'b'>, 'ab'>, false>()
exact<$<S.StartsWith<'a'>, 'ab' | 'b'>, boolean>()
exact<$<S.StartsWith<'a' | 'ab'>, 'abc'>, true>()
exact<$<S.EndsWith<'b', 'ab'>>, true>()
exact<$<S.Includes<'', ''>>, true>()
exact<$<S.Includes<'ac'>, 'abc'>, false>()
exact<$<S.Prepend<'x' | 'y', 'a'>>, 'xa' | 'ya'>()
exact<$<S.Append<'x', 'a'>>, 'ax'>()

exact<$<S.ToNumber<'007'>>, 7>()
exact<$<S.ToNumber<' +1.50 '>>, 1.5>()
exact<$<S.ToNumber<'.5'>>, 0.5>()
exact<$<S.ToNumber<'5.'>>, 5>()
exact<$<S.ToNumber<'-0'>>, 0>()
exact<$<S.ToNumber<'1E21'>>, 1e21>()
exact<$<S.ToNumber<'0e9999'>>, 0>()
exact<$<S.ToNumber<'1e-9999'>>, number>()
exact<$<S.ToNumber<'9007199254740993'>>, 9007199254740993n>()
exact<$<S.ToNumber<'Infinity'>>, number>()
exact<$<S.ToNumber<'1e999'>>, number>()
exact<$<S.ToNumber<'0x1e1'>>, number>()
exact<$<S.ToNumber<'1' | 'a' | '1px' | '' | ' '>>, 1>()
exact<$<S.ToString<null | 1n | boolean>>, 'null' | '1' | 'true' | 'false'>()
exact<$<S.ToString<1e21>>, '1e+21'>()

exact<$<S.Compare<'é', 'ü'>>, -1>()
exact<$<S.Compare<'Z', 'a'>>, -1>()
exact<$<S.Compare<'ab', 'a'>>, 1>()
exact<$<S.Compare<'я', '日'>>, -1>()
exact<$<S.Compare<'😀', 'a'>>, 1>()
exact<$<S.Compare<'日a', '日b'>>, -1>()
exact<$<S.Compare<'日', '本'>>, -1 | 1>()
exact<$<S.LessThan<'日', '本'>>, boolean>()
exact<$<S.Equal<'日', '本'>>, false>()
exact<$<S.Equal<'a' | 'b', 'a'>>, boolean>()
exact<$<S.NotEqual<'a', 'a'>>, false>()

// @ts-expect-error a number is not a string
export type NotText = Pipe<1, [S.Uppercase]>
// @ts-expect-error an object does not print
export type NotPrintable = Pipe<{ a: 1 }, [S.ToString]>

type Slug<Title extends string> = $<S.KebabCase, $<S.Slice<0, 9>, $<S.Trim, Title>>>
exact<Slug<' Type Land Tour '>, 'type-land'>()
