/** `any` may be either. */
type Truth<A> = A extends true ? true : false

export type Negation<A> = A extends true ? false : true

export type Both<A, B> = A extends true ? Truth<B> : [B] extends [never] ? never : false

export type Either<A, B> = Negation<Both<Negation<A>, Negation<B>>>

export type ExactlyOne<A, B> = A extends true ? Negation<B> : Truth<B>

/** The compiler relates two deferred conditional types only when what they test against is identical. */
export type Identical<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

/** `Identical` alone would answer at once for `[X]` and `[1]`. The first test waits until X is known. */
export type Same<A, B> = [A, B] extends [B, A] ? Identical<A, B> : false

export type Assignable<A, B> = [A] extends [B] ? true : false
