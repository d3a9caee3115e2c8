// Case conversion: mark where capitals start words, then join the words in the style wanted.
// A named union of patterns costs nothing to test against, provided that its declaration is written with a `|`.
// So a lone pattern is joined with `false`, which matches no text.
import type { Char, HundredChars, Whitespace, WideIn } from './text'

// prettier-ignore
type Punctuation =
  | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '*' | '+' | ',' | '.' | '/' | ':' | ';' | '=' | '?' | '@' | '\\' | '^' | '`'
  | '|' | '~'
type Bracket = '(' | ')' | '<' | '>' | '[' | ']' | '{' | '}'

type EndsInPunctuation = `${string}${Punctuation}` | `${string}${Bracket}`
type HasOtherGap = `${string}-${string}` | `${string}${Whitespace}${string}`
type HasGap = `${string}_${string}` | HasOtherGap

/** Text with no capital, in any alphabet. Before another placeholder it matches one character. */
type Small = Lowercase<string>

type Small2 = `${Small}${Small}`
type Small4 = `${Small2}${Small2}`
type Char2 = `${Char}${Char}`
type Char4 = `${Char2}${Char2}`

// Text with so many small characters after its first.
type SmallRun1 = `${Char}${Small}${string}` | false
type SmallRun2 = `${Char}${Small2}${string}` | false
type SmallRun3 = `${Char}${Small2}${Small}${string}` | false
type SmallRun4 = `${Char}${Small4}${string}` | false
type SmallRun5 = `${Char}${Small4}${Small}${string}` | false
type SmallRun6 = `${Char}${Small4}${Small2}${string}` | false
type SmallRun7 = `${Char}${Small4}${Small2}${Small}${string}` | false

/** A pattern for the first character and the small ones after it, up to eight in all, found by bisection. */
// prettier-ignore
type PiecePattern<S> =
  S extends SmallRun4
    ? S extends SmallRun6
      ? S extends SmallRun7 ? `${Char4}${Char4}` : `${Char4}${Char2}${Char}`
      : S extends SmallRun5 ? `${Char4}${Char2}` : `${Char4}${Char}`
    : S extends SmallRun2
      ? S extends SmallRun3 ? Char4 : `${Char2}${Char}`
      : S extends SmallRun1 ? Char2 : Char

type StartsSmall = `${Small}${string}` | false
type OnePiece = '' | `${Char}${Small}`
type NoLoneCapital = Small | `${Char2}${string}`

/** An acronym ends before a capital that has a lower-case letter after it, as in `HTMLPage`. */
type EndsAcronym<Rest> = Rest extends `${Char}${Uppercase<string>}${string}`
  ? false
  : Rest extends SmallRun1
    ? true
    : false

/** Puts the mark before each capital that starts a word. One straight after punctuation does not: `a.B` stays whole. */
// prettier-ignore
type Marked<S extends string, Mark extends string, Out extends string> =
  S extends OnePiece ? `${Out}${S}`
  : S extends `${PiecePattern<S>}${infer Rest}`
    ? S extends `${infer Piece}${Rest}`
      ? Marked<Rest, Mark, `${Out}${Piece}${
          Rest extends StartsSmall ? ''
          : Piece extends EndsInPunctuation ? ''
          : Piece extends NoLoneCapital ? Mark
          : EndsAcronym<Rest> extends true ? Mark : ''
        }`>
      : never
    : never

/** Turns every other gap into an underscore, one kind after another. */
type Underscored<S, Gaps = '- \t\n\r'> = S extends HasOtherGap
  ? Gaps extends `${infer Gap}${infer Others}`
    ? S extends `${infer Before}${Gap}${infer After}`
      ? Underscored<`${Before}_${After}`, Gaps>
      : Underscored<S, Others>
    : never
  : S

/** With no separator, each word after the first is marked by a capital. */
// prettier-ignore
type Joined<Out extends string, Separator extends string, Word extends string> =
  Out extends '' ? Word
  : Word extends '' ? Out
  : Separator extends '' ? `${Out}${Capitalize<Word>}`
  : `${Out}${Separator}${Word}`

type JoinWords<S, Separator extends string, Out extends string> = S extends `${infer Word}_${infer Rest}`
  ? JoinWords<Rest, Separator, Joined<Out, Separator, Word>>
  : Joined<Out, Separator, S & string>

/** Leading underscores are kept, since `_id` and `id` are different keys. */
type Rejoined<S extends string, Separator extends string, Lead extends string> = S extends `_${infer Rest}`
  ? Rejoined<Rest, Separator, `${Lead}_`>
  : `${Lead}${JoinWords<Underscored<Lowercase<Marked<S, '_', ''>>>, Separator, ''>}`

type TooLong = `${HundredChars}${HundredChars}${HundredChars}${Char}${string}` | false

/** With no gaps to tidy, the separator itself can be the mark. */
// prettier-ignore
type ConvertCase<S extends string, Separator extends string> =
  S extends TooLong ? string
  : WideIn<S> extends never
    ? Separator extends '' ? Rejoined<S, '', ''>
      : S extends HasGap ? Rejoined<S, Separator, ''>
      : Lowercase<Marked<S, Separator, ''>>
    : string

// The compiler asks for each key of a mapped type more than once, but remembers no tail call. The template prevents one.
export type ToCamelCase<S extends string> = `${ConvertCase<`${S}`, ''>}`
export type ToSnakeCase<S extends string> = `${ConvertCase<`${S}`, '_'>}`
export type ToKebabCase<S extends string> = `${ConvertCase<`${S}`, '-'>}`
