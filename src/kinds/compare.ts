/** Whether two types are identical. */
export type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

/**
 * The compiler defers a test of a generic type, even one whose answer is plain. It does not defer a test of an object
 * that holds one, so this lets generic code get its answers at once.
 */
export interface Undeferred<T> {
  readonly held: T
}

/**
 * Whether `From` is assignable to `To`. A conditional type ignores the constraints of type variables, and waits. This
 * answers at once, as an assignment would: an `infer` that misses its constraint becomes it, and so loses its mark.
 */
export type Fits<From, To> = [From, Undeferred<{ value: From; marked: true }>] extends [
  unknown,
  Undeferred<infer Kept extends { value: To }> | {},
]
  ? 'marked' extends keyof Kept
    ? true
    : false
  : never
