/** Whether two types are identical. */
export type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

/**
 * The compiler defers a test of a generic type, even one whose answer is plain. It does not defer a test of an object
 * that holds one, so this lets generic code get its answers at once.
 */
export interface Undeferred<T> {
  readonly held: T
}

/** Whether `From` is assignable to `To`, answered at once where generic code allows. */
export type IsAssignable<From, To> = Undeferred<From> extends Undeferred<To> ? true : false
