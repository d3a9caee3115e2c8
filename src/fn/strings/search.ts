import type { WideIn } from './text'

/** A string that fits the pattern has the part, if the part is a literal. One that does not lacks it, if both are. */
type Fits<S extends string, Part extends string, Before extends string, After extends string> = Part extends unknown
  ? S extends `${Before}${Part}${After}`
    ? WideIn<Part> extends never
      ? true
      : boolean
    : WideIn<S | Part> extends never
      ? false
      : boolean
  : never

export type HasPrefix<Prefix extends string, S extends string> = Fits<`${S}`, `${Prefix}`, '', string>
export type HasSuffix<Suffix extends string, S extends string> = Fits<`${S}`, `${Suffix}`, string, ''>
export type HasInfix<Infix extends string, S extends string> = Fits<`${S}`, `${Infix}`, string, string>
export type IsSameText<A extends string, B extends string> = Fits<`${A}`, `${B}`, '', ''>
