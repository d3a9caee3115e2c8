// Single characters: ASCII and its ranges, and whole code points on every compiler.
import type { Alphabet } from './alphabet'
import type { HighSurrogates, LowSurrogates } from './surrogates'

/** Whether the character C occurs in Text. It costs less than to build the union of Text's characters. */
type Occurs<C extends string, Text> = Text extends `${string}${C}${string}` ? true : false

type AsciiInOrder = Alphabet extends `${infer Ascii}\x80${string}` ? Ascii : never

/** The union of the characters of a short string. */
export type CharsOf<S, Found = never> = S extends `${infer C}${infer Rest}` ? CharsOf<Rest, Found | C> : Found

/** The union of the 128 ASCII characters. */
export type AsciiChar = CharsOf<AsciiInOrder>

/** Whether the character C is in ASCII. */
export type IsAscii<C extends string> = Occurs<C, AsciiInOrder>

/** The characters from First to Last, or `never` unless they ascend within ASCII. */
export type AsciiRange<First extends string, Last extends string> = First extends Last
  ? First
  : AsciiInOrder extends `${string}${First}${infer Between}${Last}${string}`
    ? CharsOf<Between, First | Last>
    : never

type WithSecondHalf<High extends string, Rest> = Rest extends `${infer Low}${string}`
  ? Occurs<Low, LowSurrogates> extends true
    ? `${High}${Low}`
    : High
  : High

/** The first code point of S, or `''`. TypeScript 5 and 6 split a string into UTF-16 units, and 7 into code points. */
export type FirstCodePoint<S> = S extends `${infer C}${infer Rest}`
  ? Occurs<C, HighSurrogates> extends true
    ? WithSecondHalf<C, Rest>
    : C
  : ''

/** S without its Prefix. */
export type After<Prefix extends string, S> = S extends `${Prefix}${infer Rest}` ? Rest : never
