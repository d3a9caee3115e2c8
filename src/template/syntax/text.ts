// In this folder each rule of the syntax stands twice under one name: as a type, and as a function.
// Each union of patterns has an alias, since one written in place is instantiated member by member at every use.

/** What `String.prototype.trim` removes. Keyboards for French and Japanese type some of the rare ones. */
// prettier-ignore
type Space =
  | ' ' | '\t' | '\n' | '\r' | '\v' | '\f' | '\u00a0' | '\u1680' | '\u2000' | '\u2001' | '\u2002' | '\u2003' | '\u2004'
  | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200a' | '\u2028' | '\u2029' | '\u202f' | '\u205f'
  | '\u3000' | '\ufeff'
type Quote = "'" | '"'

export type Containing<Part extends string> = `${string}${Part}${string}`
export type WithQuote = Containing<Quote>
export type OpeningWithQuote = `${Quote}${string}`
type OpeningWithSpace = `${Space}${string}`
type EndingInSpace = `${string}${Space}`
type Padded = OpeningWithSpace | EndingInSpace

export type Trim<Text> = Text extends Padded ? TrimPadded<Text> : Text

type TrimPadded<Text> = Text extends OpeningWithSpace
  ? Text extends `${infer _Space}${infer Rest}`
    ? Trim<Rest>
    : never
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text extends `${infer Rest}${Space}`
      ? Trim<Rest>
      : never

/** `[before, after]` the first `Mark` that is outside quotes, or `[]`. */
export type Cut<
  Text,
  Mark extends string,
  Passed extends string = '',
> = Text extends `${infer Before}${Mark}${infer After}`
  ? Before extends WithQuote
    ? PassQuotation<Text> extends [infer Through extends string, infer Rest]
      ? Cut<Rest, Mark, `${Passed}${Through}`>
      : []
    : [`${Passed}${Before}`, After]
  : []

/** `[the text up to the end of its first quotation, the rest]`, or `[]` if that never ends. */
type PassQuotation<
  Text,
  Q extends Quote = FirstQuote<Text>,
> = Text extends `${infer Before}${Q}${infer Inside}${Q}${infer Rest}` ? [`${Before}${Q}${Inside}${Q}`, Rest] : []

type FirstQuote<Text> = Text extends `${infer Before}'${string}` ? (Before extends WithQuote ? '"' : "'") : '"'

/** Where to cut: the index of the first `mark` that is outside quotes, or -1. */
export const cut = (text: string, mark: string, from: number): number => {
  for (let at = from; at < text.length; at++) {
    const character = text.charAt(at)
    if (character === "'" || character === '"') {
      at = text.indexOf(character, at + 1)
      if (at < 0) break
    } else if (text.startsWith(mark, at)) return at
  }
  return -1
}

/** The parts between the marks that are outside quotes. */
export type Split<Text, Mark extends string, Parts extends unknown[] = []> =
  Cut<Text, Mark> extends [infer Part, infer Rest] ? Split<Rest, Mark, [...Parts, Part]> : [...Parts, Text]

export const split = (text: string, mark: string): string[] => {
  const parts: string[] = []
  let from = 0
  for (let at; (at = cut(text, mark, from)) >= 0; from = at + 1) parts.push(text.slice(from, at))
  parts.push(text.slice(from))
  return parts
}

/** The trimmed text before the first `mark`, quoted or not, and that after it if there is one. */
export const around = (text: string, mark: string): [before: string, after?: string] => {
  const at = text.indexOf(mark)
  return at < 0 ? [text.trim()] : [text.slice(0, at).trim(), text.slice(at + 1).trim()]
}

type NotBare = '' | '?' | Containing<Quote | '(' | ')' | '{' | '}'>

/** What a trimmed argument says, or `undefined` if it is malformed. */
export type Unquote<Text> = Text extends NotBare
  ? Text extends `${infer Q extends Quote}${infer Rest}`
    ? Rest extends `${infer Inside}${Q}${infer After}`
      ? After extends ''
        ? Inside
        : undefined
      : undefined
    : undefined
  : Text

export const unquote = (text: string): string | undefined =>
  /^\??$|['"(){}]/.test(text) ? (/^('[^']*'|"[^"]*")$/.test(text) ? text.slice(1, -1) : undefined) : text

// prettier-ignore
type Punctuation =
  Quote | '{' | '}' | '(' | ')' | '[' | ']' | '<' | '>' | '?' | '#' | ',' | ':' | '/' | '\\' | '!' | '&' | '^' | '|'

export type NotLabel = '' | Containing<Space | Punctuation | '..'>

export const notLabel = (text: string): boolean => /^$|[\s'"{}()[\]<>?#,:/\\!&^|]|\.\./.test(text)

export type NotPath = NotLabel | `.${string}` | `${string}.`

export const notPath = (text: string): boolean => notLabel(text) || /^\.|\.$/.test(text)
