/**
 * An open constructor is invariant, so `M.of([])` must have the very type that is expected of it. `of` and `map`
 * therefore give `Own | Wanted`, where `Wanted` is inferred only from the expected type. This is its constraint: a
 * function keeps its own type, since what `ap` expects of it is not yet complete. A type variable counts as no function,
 * by the same use of `keyof` as in `WhenOpen`.
 */
export type MayBeWanted<Own> = NeverForFunctions[keyof (Own extends AnyFunction ? IsFunction : IsOther)]

// Interfaces, because the compiler does not look for type variables in them at each use.
export interface NeverForFunctions {
  function: never
  [other: PropertyKey]: unknown
}
export interface AnyFunction {
  (...parameters: never): unknown
}
export interface IsFunction {
  function: true
}
export interface IsOther {
  other: true
}
