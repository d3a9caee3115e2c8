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

/** Reads on after a small character: the word ends at a gap or a capital. */
type AfterSmall<S, Word extends string> = S extends `${infer C}${infer Rest}`
  ? KindOf<C> extends 'small'
    ? AfterSmall<Rest, `${Word}${C}`>
    : C extends Punctuation
      ? WordStart<Rest, `${Word}${C}`>
      : Word
  : Word

/** Reads on after a capital: an acronym ends before the capital that starts the next word, as in `HTMLPage`. */
type AfterCapital<S, Word extends string> = S extends `${infer C}${infer Rest}`
  ? KindOf<C> extends 'capital'
    ? StartsWithLowercase<Rest> extends true
      ? Word
      : AfterCapital<Rest, `${Word}${C}`>
    : AfterSmall<S, Word>
  : Word

/** Reads the first word. A capital straight after punctuation starts no new one, so `a.B` stays whole. */
type WordStart<S, Word extends string> = S extends `${infer C}${infer Rest}`
  ? KindOf<C> extends 'capital'
    ? AfterCapital<Rest, `${Word}${C}`>
    : AfterSmall<S, Word>
  : Word

/** With no separator, each word after the first is marked by a capital. */
type Joined<Out extends string, Separator extends string, Word extends string> = Out extends ''
  ? Lowercase<Word>
  : Separator extends ''
    ? `${Out}${Capitalize<Lowercase<Word>>}`
    : `${Out}${Separator}${Lowercase<Word>}`

/** An empty word means a gap, or the end. */
type JoinWords<
  S,
  Separator extends string,
  Out extends string,
  Word extends string = WordStart<S, ''>,
> = Word extends ''
  ? S extends `${string}${infer Rest}`
    ? JoinWords<Rest, Separator, Out>
    : Out
  : S extends Word
    ? Joined<Out, Separator, Word>
    : S extends `${Word}${infer Rest}`
      ? JoinWords<Rest, Separator, Joined<Out, Separator, Word>>
      : never

/** Leading underscores are kept, since `_id` and `id` are different keys. */
type Restyle<S, Separator extends string, Lead extends string> = S extends `_${infer Rest}`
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
