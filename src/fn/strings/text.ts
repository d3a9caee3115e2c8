// What every function on strings needs: to know a literal, and to count and skip characters in bulk.

/**
 * `never` if every member of `Texts` is a known string. The compiler empties the intersection of a pattern with a literal
 * that it does not match, but not that of two patterns.
 */
export type WideIn<Texts> = Texts & `${string}\0no text holds this\0${string}`

/** Whether each member of `S` is a known string. */
export type IsLiteral<S extends string> = S extends unknown ? (WideIn<`${S}`> extends never ? true : false) : never

/**
 * In a template, a placeholder that is followed by another matches exactly one character.
 * It has to be `any`, because the compiler merges a run of `string` placeholders into one.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Char = `${any}`

export type Tenfold<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

interface Few<S extends string> {
  [other: string]: string
  0: ''
  1: S
  2: `${S}${S}`
  3: `${S}${S}${S}`
  4: `${S}${S}${S}${S}`
  5: `${S}${S}${S}${S}${S}`
  6: `${S}${S}${S}${S}${S}${S}`
  7: `${S}${S}${S}${S}${S}${S}${S}`
  8: `${S}${S}${S}${S}${S}${S}${S}${S}`
  9: `${S}${S}${S}${S}${S}${S}${S}${S}${S}`
}

/** `S` over and over, in one step for each digit of the count. */
export type Copies<S extends string, Count, Out extends string = ''> = Count extends `${infer Digit}${infer Rest}`
  ? Copies<S, Rest, `${Tenfold<Out>}${Few<S>[Digit]}`>
  : Out

/**
 * Followed by one more placeholder, this pattern passes over `Count` characters in a single match.
 * TypeScript 7 refuses a very long template, so keep `Count` within 10,000.
 */
export type Chars<Count> = Copies<Char, Count>

/** The strings of more than `Count` characters. */
export type LongerThan<Count> = `${Chars<Count>}${Char}${string}`

/** For the limits on busy paths, where working out `Chars<Count>` would cost more than the test does. */
export type HundredChars = Tenfold<Tenfold<Char>>

/** Counts the blocks of one size, then the blocks of the next size in what is left; each count is a digit. */
type CountBlocks<S, Size, Out extends string, Seen extends 0[]> = S extends `${Chars<Size>}${infer Rest}`
  ? CountBlocks<Rest, Size, Out, [...Seen, 0]>
  : Size extends `${infer Smaller}0`
    ? CountBlocks<S, Smaller, `${Out}${Seen['length']}`, []>
    : `${Out}${Seen['length']}`

/** The length of a literal, in digits. The first block is the largest that fits, so there is no leading zero. */
export type CountChars<S, Size extends string = '1'> = Size extends '10000'
  ? CountBlocks<S, Size, '', []>
  : S extends `${Chars<`${Size}0`>}${string}`
    ? CountChars<S, `${Size}0`>
    : CountBlocks<S, Size, '', []>

/** The text of a string type: an enum member gives its value, and `any` gives `string`. */
export type Text<S extends string> = string extends S ? string : `${S}`

export type Whitespace = ' ' | '\t' | '\n' | '\r'
