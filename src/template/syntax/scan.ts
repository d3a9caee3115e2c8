import { failAt, type Fail } from '../error'
import { cut, type Containing, type Cut, type WithQuote } from './text'

/**
 * The first placeholder of a source: `[text before, inside, rest]`, or `[text before, all that follows]` if it is never
 * closed, or `[]` if there is none. In a run of `{` the last two open it.
 */
export type Next<Source, Passed extends string = ''> = Source extends `${infer Text}{{${infer After}`
  ? After extends `{${string}`
    ? Next<`{${After}`, `${Passed}${Text}{`>
    : Cut<After, '}}'> extends [infer Inside, infer Rest]
      ? [`${Passed}${Text}`, Inside, Rest]
      : [`${Passed}${Text}`, After]
  : []

/** The first placeholder at or after `from`: where it starts and ends, and how to report its faults. */
export const next = (source: string, from: number): [start: number, end: number, fail: Fail] | undefined => {
  let start = source.indexOf('{{', from)
  if (start < 0) return undefined
  while (source[start + 2] === '{') start++
  const close = cut(source, '}}', start + 2)
  if (close < 0) failAt(source, start, start + source.slice(start).search(/[\r\n]|$/))('it is never closed')
  return [start, close + 2, failAt(source, start, close + 2)]
}

/** As much of a placeholder that is never closed as its fault shows. */
export type FirstLine<Text> = Text extends `${infer Line}\n${string}`
  ? FirstLine<Line>
  : Text extends `${infer Line}\r${string}`
    ? Line
    : Text

/**
 * The inside of every placeholder, and `undefined` for one that is never closed. As a union they can be checked one by
 * one, and the compiler remembers each across templates. `Next` costs more than one match, so it is the last resort.
 */
export type Insides<Source, Found = never> = Source extends `${string}{{${infer Inside}}}${infer Rest}`
  ? Inside extends NeedingCare
    ? Next<Source> extends [string, infer Inside, infer Rest]
      ? Insides<Rest, Found | Inside>
      : Found | undefined
    : Insides<Rest, Found | Inside>
  : Source extends Opened
    ? Found | undefined
    : Found

type NeedingCare = WithQuote | `{${string}`
type Opened = Containing<'{{'>
