import type { IsLiteral, Text } from './text'

/** A string that fits the pattern has the part, if the part is a literal. One that does not lacks it, if both are. */
type Fits<S extends string, Part extends string, Before extends string, After extends string> = Part extends unknown
  ? S extends `${Before}${Part}${After}`
    ? IsLiteral<Part> extends true
      ? true
      : boolean
    : IsLiteral<S> | IsLiteral<Part> extends true
      ? false
      : boolean
  : never

export type HasPrefix<Prefix extends string, S extends string> = Fits<Text<S>, Text<Prefix>, '', string>
export type HasSuffix<Suffix extends string, S extends string> = Fits<Text<S>, Text<Suffix>, string, ''>
export type HasInfix<Infix extends string, S extends string> = Fits<Text<S>, Text<Infix>, string, string>
export type IsSameText<A extends string, B extends string> = Fits<Text<A>, Text<B>, '', ''>
