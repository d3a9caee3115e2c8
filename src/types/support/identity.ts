/** The compiler relates two deferred conditional types only when what they test against is identical. */
export type Identical<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

/** Whether T is identical to some member of a union. */
export type IsAmong<T, Members> = true extends (Members extends unknown ? Identical<T, Members> : never) ? true : false
