import type { AssumedUse, Claim, Use } from '../syntax/paths'
import type { ReadPlaceholder } from '../syntax/placeholder'
import type { FirstLine, Next } from '../syntax/scan'
import type { Annotate, Completions, Mark } from './marks'

/** What to show for a faulty source at verbosity `V`. It reads the placeholders in order, as the run time does. */
export type Report<Source, S, V, Done extends string = '', Earlier extends Use = never> =
  Next<Source> extends [infer Text extends string, infer Inside extends string, infer Rest extends string]
    ? FaultOf<Read<Inside, S>, Earlier> extends infer Fault extends string
      ? [Fault] extends [never]
        ? Report<Rest, S, V, `${Done}${Text}{{${Inside}}}`, Earlier | Read<Inside, S>>
        : Annotate<Inside, Fault, S> extends infer Pieces
          ? V extends 3
            ? Pieces extends [...unknown[], Completions]
              ? `${Done}${Text}{{${Joined<Pieces>}}}${Rest}`
              : Report<Rest, S, V, `${Done}${Text}{{${Joined<Pieces>}}}`, Earlier>
            : Pieces extends [...string[], Completions]
              ? `${Done}${Text}{{${Joined<Pieces>}}}${Rest}`
              : FirstFault<V, `${Done}${Text}{{`, Pieces, `Error in {{${Inside}}}: ${Fault}`>
          : never
      : never
    : Next<Source> extends [infer Text extends string, infer Unclosed]
      ? FirstFault<
          V,
          `${Done}${Text}{{`,
          [Mark<'it is never closed'>],
          `Error in {{${FirstLine<Unclosed> & string}: it is never closed`
        >
      : `${Done}${Source & string}`

type Read<Inside, S> = AssumedUse<Inside> & ReadPlaceholder<Inside, S>

type FaultOf<Added extends Use, Earlier extends Use> = [Added['fault']] extends [never]
  ? Claim<Added, Earlier>
  : Added['fault']

type FirstFault<V, Before extends string, Pieces, Sentence> = V extends undefined
  ? Sentence
  : Pieces extends [infer Piece, ...infer Rest]
    ? Piece extends Mark
      ? `${V extends 1 ? '' : Before}${Piece['mark']}`
      : FirstFault<V, `${Before}${Piece & string}`, Rest, Sentence>
    : never

type Joined<Pieces, Text extends string = ''> = Pieces extends [infer Piece, ...infer Rest]
  ? Joined<Rest, `${Text}${(Piece extends string ? Piece : Piece[keyof Piece]) & string}`>
  : Text
