import type { LongestPrefix, LongestSuffix } from './alternatives'
import type { Copies, IsLiteral } from './text'

/** The compiler allows a loop 1,000 steps, so these give up just before. */
type OutOfSteps = Copies<'.', '991'>

type StripStart<S, X extends string, Steps extends string> = S extends `${X}${string}`
  ? Steps extends OutOfSteps
    ? string
    : StripStart<S extends `${LongestPrefix<S, X>}${infer Rest}` ? Rest : never, X, `${Steps}.`>
  : S

type StripEnd<S, X extends string, Steps extends string> = S extends `${string}${X}`
  ? Steps extends OutOfSteps
    ? string
    : StripEnd<S extends `${infer Rest}${LongestSuffix<S, X>}` ? Rest : never, X, `${Steps}.`>
  : S

type Strippable<X extends string> = Exclude<`${X}`, ''>

/** Strips repeats of `Start` from the start, then of `End` from the end. */
export type Trimmed<Start extends string, End extends string, S> = S extends string
  ? IsLiteral<S | Start | End> extends true
    ? StripEnd<StripStart<`${S}`, Strippable<Start>, '.'>, Strippable<End>, '.'>
    : string
  : never
