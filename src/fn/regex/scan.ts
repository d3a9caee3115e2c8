// Feeds a text to a pattern or an automaton, one code point at a time.
import type { Batch, Fuel, FuelFor, Spent } from '../core/fuel'
import type { After, AsciiChar, FirstCodePoint } from '../strings/code-points'
import type { IsLiteral } from '../strings/text'
import type { Automaton, StepAutomaton } from './automaton'
import type { Position, Program, StepThreads } from './threads'

/** Whether the text is accepted, or `null` if types cannot tell. Every later step passes it along. */
type Verdict = boolean | null

/** The compiler remembers each instance of this alias, and so builds the table of a DFA as it goes. */
// prettier-ignore
type Step<Machine, State, C extends string> =
  State extends Verdict ? State
  : Machine extends Automaton ? StepAutomaton<Machine, State, C>
  : [Machine, State] extends [infer P extends Program, infer At extends Position] ? StepThreads<P, At, C>
  : never

/** It gives a verdict, or `[State, Rest]` to resume from. Eight characters of ASCII are taken in one turn. */
// prettier-ignore
type ScanBatch<M, State, S, Turns extends Fuel> =
  [State] extends [Verdict] ? State
  : Turns extends Spent ? [State, S]
  : S extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer G}${infer H}${infer Rest}`
    ? A | B | C | D | E | F | G | H extends AsciiChar
      ? ScanBatch<M, Step<M, Step<M, Step<M, Step<M, Step<M, Step<M, Step<M, Step<M, State, A>, B>, C>, D>, E>, F>, G>, H>, Rest, Turns['rest']>
      : ScanCodePoint<M, State, FirstCodePoint<S>, S, Turns>
  : ScanCodePoint<M, State, FirstCodePoint<S>, S, Turns>

type ScanCodePoint<M, State, C extends string, S, Turns extends Fuel> = ScanBatch<
  M,
  Step<M, State, C>,
  After<C, S>,
  Turns['rest']
>

type ScanBatches<Machine, Progress, Batches extends Fuel> = Progress extends [infer State, infer Rest]
  ? Batches extends Spent
    ? boolean
    : ScanBatches<Machine, ScanBatch<Machine, State, Rest, Batch>, Batches['rest']>
  : Progress extends null
    ? boolean
    : Progress

/** Whether the Machine, from its state Start, accepts each member of S. */
export type Scan<Machine, Start, S extends string> = S extends unknown
  ? IsLiteral<S> extends true
    ? ScanBatches<Machine, [Start, `${S}`], FuelFor<160>>
    : boolean
  : never
