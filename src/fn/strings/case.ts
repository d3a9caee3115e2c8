// Case conversion: cut the text into words, then join them in the style wanted.
import type { IsLiteral, LongerThan, Whitespace } from './text'

type Gap = '_' | '-' | Whitespace

// prettier-ignore
type Punctuation =
  | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '(' | ')' | '*' | '+' | ',' | '.' | '/' | ':'
  | ';' | '<' | '=' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~'

/** A capital is what `Lowercase` changes, in any alphabet. Digits and letters without case count as small. */
type KindOf<C extends string> = C extends Gap
  ? 'gap'
  : C extends Punctuation
    ? 'punctuation'
    : Lowercase<C> extends C
      ? 'small'
      : 'capital'

type StartsWithLowercase<S> = S extends `${infer C}${string}`
  ? Uppercase<C> extends C
    ? false
    : Lowercase<C> extends C
      ? true
      : false
  : false

// These three read to the end of a word and give what follows it, which costs less than collecting the word.

/** After a small character, the word ends at a gap or a capital. */
type AfterSmall<S extends string> = S extends `${infer C}${infer Rest}`
  ? KindOf<C> extends 'small'
    ? AfterSmall<Rest>
    : C extends Punctuation
      ? AfterWord<Rest>
      : S
  : ''

/** An acronym ends before the capital that starts the next word, as in `HTMLPage`. */
type AfterCapital<S extends string> = S extends `${infer C}${infer Rest}`
  ? KindOf<C> extends 'capital'
    ? StartsWithLowercase<Rest> extends true
      ? S
      : AfterCapital<Rest>
    : AfterSmall<S>
  : ''

/** Starts afresh. So a capital straight after punctuation begins no new word, and `a.B` stays whole. */
type AfterWord<S extends string> = S extends `${infer C}${infer Rest}`
  ? KindOf<C> extends 'small'
    ? AfterSmall<Rest>
    : KindOf<C> extends 'capital'
      ? AfterCapital<Rest>
      : AfterSmall<S>
  : ''

/** With no separator, each word after the first is marked by a capital. */
type Joined<Out extends string, Separator extends string, Word extends string> = Out extends ''
  ? Lowercase<Word>
  : Separator extends ''
    ? `${Out}${Capitalize<Lowercase<Word>>}`
    : `${Out}${Separator}${Lowercase<Word>}`

/** Where no word was read there is a gap, which is dropped, or the end. */
type JoinWords<
  S extends string,
  Separator extends string,
  Out extends string,
  Rest extends string = AfterWord<S>,
> = Rest extends S
  ? S extends `${string}${infer Next}`
    ? JoinWords<Next, Separator, Out>
    : Out
  : Rest extends ''
    ? Joined<Out, Separator, S>
    : S extends `${infer Word}${Rest}`
      ? JoinWords<Rest, Separator, Joined<Out, Separator, Word>>
      : never

/** Leading underscores are kept, since `_id` and `id` are different keys. */
type Restyle<S extends string, Separator extends string, Lead extends string> = S extends `_${infer Rest}`
  ? Restyle<Rest, Separator, `${Lead}_`>
  : `${Lead}${JoinWords<S, Separator, ''>}`

type ConvertCase<S, Separator extends string> = S extends string
  ? IsLiteral<S> extends true
    ? S extends LongerThan<'300'>
      ? string
      : Restyle<`${S}`, Separator, ''>
    : string
  : never

export type ToCamelCase<S> = ConvertCase<S, ''>
export type ToSnakeCase<S> = ConvertCase<S, '_'>
export type ToKebabCase<S> = ConvertCase<S, '-'>
