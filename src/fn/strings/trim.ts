import type { Char, Tenfold, WideIn } from './text'

/** The compiler allows a loop 1,000 steps, so these give up at 991. */
type OutOfSteps = `${Tenfold<`${Tenfold<'.........'>}.........`>}.`

// Where several members of X match, the inferred rest is a union. The longest match leaves the shortest of them.
type ShortestEnd<Rest extends string, All extends string = Rest> = Rest extends `${Char}${string}${All}` ? never : Rest
type ShortestStart<Rest extends string, All extends string = Rest> = Rest extends `${All}${Char}${string}`
  ? never
  : Rest

type StripStart<S, X extends string, Steps extends string> = S extends `${X}${infer Rest}`
  ? Steps extends OutOfSteps
    ? string
    : StripStart<ShortestEnd<Rest>, X, `${Steps}.`>
  : S

type StripEnd<S, X extends string, Steps extends string> = S extends `${infer Rest}${X}`
  ? Steps extends OutOfSteps
    ? string
    : StripEnd<ShortestStart<Rest>, X, `${Steps}.`>
  : S

/** Strips repeats of `Start` from the start, then of `End` from the end. All three are text, as `${S}` is. */
export type Trimmed<Start extends string, End extends string, S> = S extends unknown
  ? WideIn<S | Start | End> extends never
    ? StripEnd<StripStart<S, Exclude<Start, ''>, '.'>, Exclude<End, ''>, '.'>
    : string
  : never
