// A union of strings to look for is a set of alternatives: the earliest match counts, and of those the longest.

/** The members that no other member contains. */
type Longest<U extends string, All = U> = U extends unknown
  ? Extract<Exclude<All, U>, `${string}${U}${string}`> extends never
    ? U
    : never
  : never

/** The members that begin with no other member. */
type Shortest<U extends string, All extends string = U> = U extends unknown
  ? U extends `${Exclude<All, U>}${string}`
    ? never
    : U
  : never

type Prefixes<S, X extends string> = X extends unknown ? (S extends `${X}${string}` ? X : never) : never
type TextsBefore<S, X extends string> = X extends unknown
  ? S extends `${infer Before}${X}${string}`
    ? Before
    : never
  : never

/** The member of `X` that comes first in `S`; `never` if none is there. */
export type Earliest<S, X extends string> = S extends `${Shortest<TextsBefore<S, X>>}${infer Rest}`
  ? Longest<Prefixes<Rest, X>>
  : never
