// An open constructor is invariant, so what goes into one must have the very type that is wanted.

/** A tuple, where a literal would be inferred as an array. */
export const pairOf = <A, B>(a: A, b: B): [A, B] => [a, b]

/** `undefined`, as a `void`. */
export const nothing: void = undefined
