import { all, type Type } from 'hkt-land'
import {
  between,
  char,
  chars,
  choice,
  constant,
  grammar,
  infix,
  join,
  many,
  many1,
  map,
  not,
  number,
  optional,
  parse,
  parseOrThrow,
  parser,
  record,
  ref,
  sepBy,
  seq,
  struct,
  succeed,
  type Output,
  type Parser,
  type Part,
  type Result,
  type Syntax,
  type Valid,
} from 'hkt-land/parse'
import { json } from '../../../examples/grammars/json'
import { exact, typeOf } from '../exact'

const outputOf = <P extends Part>(part: P) => typeOf(parseOrThrow(part, String()))
const digits = number(chars('0-9'))

outputOf('a').is<'a'>()
outputOf(char('-a-c')).is<'-' | 'a' | 'b' | 'c'>()
outputOf(char('^a')).is<string>()
outputOf(seq('a', digits, not('b'))).is<['a', number, undefined]>()
outputOf(seq()).is<[]>()
outputOf(struct('(', ['a', digits], ['b', succeed([1])])).is<{ a: number; b: readonly [1] }>()
outputOf(choice(constant('a', 1), optional('b'), optional('c', null))).is<1 | 'b' | 'c' | null | undefined>()
outputOf(choice()).is<never>()
outputOf(optional(many1(digits), [])).is<number[]>()
outputOf(optional(digits, [])).is<number | []>()
outputOf(record(sepBy(seq('a', digits), ','))).is<{ [key: string]: number }>()
outputOf(map(digits, (n) => [n])).is<number[]>()
outputOf(ref('a')).is<any>()
// @ts-expect-error a repetition has no known length
outputOf(many1('a')).is<['a', ...'a'[]]>()

type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
type Power = number | { left: Power; op: '^'; right: Power }
type Test = 'x' | ['if', Test, 'then', Test, 'else', Test]
const again = ref('a')

exact<Output<typeof json>, Json>()
outputOf(grammar({ a: infix(digits, '^', again) }, { start: 'a' })).is<Power>()
outputOf(grammar({ a: choice('x', between('(', again, ')')) }, { start: 'a' })).is<'x'>()
outputOf(grammar({ a: choice('x', seq('if', again, 'then', again, 'else', again)) }, { start: 'a' })).is<Test>()
outputOf(grammar({ a: seq('0', '1', '2', '3', '4', '5', '6', '7', '8', '9', optional(again)) }, { start: 'a' })).is<
  ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', unknown]
>()
// A ref belongs to the nearest grammar.
outputOf(grammar({ a: 'outer', b: seq(again, grammar({ a: 'inner', b: again }, { start: 'b' })) }, { start: 'b' })).is<
  ['outer', 'inner']
>()

// @ts-expect-error no rule named 'b'
grammar({ a: ref('b') }, { start: 'a' })
// @ts-expect-error no rule named 'b'
grammar({ a: 'a' }, { start: 'b' })
// @ts-expect-error no rule named 'b'
grammar({ a: 'a' }, { start: 'a', skip: ref('b') })
// @ts-expect-error rule 'a' is left-recursive
grammar({ a: seq(optional('x'), again) }, { start: 'a' })
// @ts-expect-error the function does not accept a number
grammar({ a: digits, b: map(again, (word: string) => word) }, { start: 'b' })
// @ts-expect-error numbers are not strings
grammar({ a: digits, b: join(many(again)) }, { start: 'b' })
// @ts-expect-error numbers are not pairs
grammar({ a: digits, b: record(many(again)) }, { start: 'b' })
// @ts-expect-error the option is misspelt
grammar({ a: 'a' }, { start: 'a', skips: ' ' })
outputOf(grammar({ a: digits, b: map(again, (n: number) => n > 0) }, { start: 'b' })).is<boolean>()

// Parser is covariant, and a Syntax is one.
export const widened: [Parser<number | string>, Parser<number[]>, Syntax<unknown>] = [digits, many(digits), digits]
// @ts-expect-error its values are numbers
export const wrong: Parser<string> = digits
exact<Type<'hkt-land/Parser', [number]>, Parser<number>>()
typeOf(parser.chain((n) => (n > 0 ? chars('a') : parser.zero<string>()), digits)).is<Parser<string>>()
typeOf(all(parser)([digits, chars('a')])).is<Parser<[number, string]>>()

// Generic code can use a result before the parser or the input is known.
export const orZero = <S extends string>(input: S): number => {
  const result = parse(digits, input)
  return result.ok ? result.value : result.column
}
export const attempt = <A>(source: Parser<A>, input: string): Result<A> => parse(source, input)
export const succeeds = <P extends Part, S extends string>(part: P, input: S): boolean => parse(part, input).ok
export const trimmed = <S extends string>(input: Valid<typeof digits, S>): string => input.trim()
export const count = <P extends Part>(part: P): Parser<number> => map(many(part), (all) => all.length)
export const listOf = <P extends Part>(part: P): Parser<Output<P>[]> => between('[', sepBy(part, ','), ']')
export const orElse = <A>(source: Parser<A>, fallback: A): Parser<A> => optional(source, fallback)
export const either = <A, B>(a: Parser<A>, b: Parser<B>): Parser<A | B> => choice(a, b)
export const pair = <A, B>(a: Parser<A>, b: Parser<B>): Parser<[A, B]> => seq(a, b)
export const named = <P extends Part>(part: P): Parser<{ it: Output<P> }> => struct('(', ['it', part])
export const table = <A>(source: Parser<A>): Parser<Record<string, A>> => record(many(seq(chars('a-z'), source)))
export const first = <A>(source: Parser<A>, input: string): A | undefined => parseOrThrow(many(source), input)[0]
export const spaced = <A>(source: Parser<A>): Parser<A[]> => grammar({ all: many(source) }, { start: 'all', skip: ' ' })
// @ts-expect-error a repetition gives an array
export const single = <A>(source: Parser<A>): Parser<A> => many(source)
export const spelled = <P extends Parser<string>>(part: P): Parser<string> => join(many(part))
