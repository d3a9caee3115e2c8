/**
 * `Then` if `Condition` is `true`, and otherwise `Else`. While the condition waits on a type variable the compiler reads
 * and writes it as `Else`, by the same use of `keyof` as in `WhenOpen`.
 */
export type IfKnown<Condition, Then, Else> = (WhenTrue<Then> & Otherwise<Else>)[keyof (Condition extends true
  ? { true: true }
  : { other: true })]

export interface WhenTrue<Then> {
  true: Then
}
export interface Otherwise<Else> {
  [other: PropertyKey]: Else
}

/** No value has this type, and the compiler's message ends with the reason. */
export type Refused<Reason extends string> = { readonly [Said in Reason]: never }

/** To intersect with a parameter: a refusal if `Condition` is known to be `true`, and nothing otherwise. */
export type RefusedIf<Condition, Reason extends string> = IfKnown<Condition, Refused<Reason>, unknown>
