/** The compiler relates two deferred conditional types only when what they test against is identical. */
export type Identical<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false
