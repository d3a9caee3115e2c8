/** `any` may be either. */
type Truth<A> = A extends true ? true : false

export type Negation<A> = A extends true ? false : true

export type Both<A, B> = A extends true ? Truth<B> : [B] extends [never] ? never : false

export type Either<A, B> = Negation<Both<Negation<A>, Negation<B>>>

export type ExactlyOne<A, B> = A extends true ? Negation<B> : Truth<B>
