/** No value has this type, and the compiler's message ends with the reason. */
export type Refused<Reason extends string> = { readonly [Said in Reason]: never }

/**
 * To intersect with a parameter: a refusal if `Condition` is `true`, and nothing otherwise. While the condition waits
 * on a type variable it is nothing too, by the same use of `keyof` as in `WhenOpen`.
 */
export type RefusedIf<Condition, Reason extends string> = ({ refused: Refused<Reason> } & Record<
  PropertyKey,
  unknown
>)[keyof (Condition extends true ? { refused: true } : { accepted: true })]
