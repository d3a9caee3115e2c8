import type { TypeLambda, Uris } from './registry'

/**
 * The constructor `F` applied to exactly five arguments. Write `Type<F, [...]>` instead: this is what it displays as
 * while `F` is a type variable, and the name that emitted declarations need.
 */
export type Kind<F, Args extends readonly unknown[]> = Applied<F, Args>[Form<F>]

/** No value has this type. Its name ends the compiler's message when one `Kind` is given for another. */
export interface SameConstructorAndArguments {
  readonly 'hkt-land/unobtainable': never
}

/**
 * What a `Kind` is when F is all of `Types`, or `any`. The compiler puts those two for F when it infers from one generic
 * function to another, so this keeps the arguments.
 */
export interface ConstructorWasNotInferred<in out Args> {
  readonly 'hkt-land/arguments': (args: Args) => Args
}

/**
 * While F is open the compiler falls back on every key that `Form` might give, and so on the two index signatures.
 * Reading takes their union, so nothing is known of the value and the registry is never walked; writing takes their
 * intersection, so nothing fits. That leaves the comparison of one `Applied` with another, which is invariant.
 * The `Applied` of another installed copy is compared member by member, so the members are invariant too.
 */
export interface Applied<in out F, in out Args extends readonly unknown[]> {
  uri: HktLandRegistry<Args>[Extract<F, Uris>]
  lambda: F extends TypeLambda ? (F & { readonly params: Args })['type'] : unknown
  undetermined: ConstructorWasNotInferred<Args>
  identity: (of: F) => F
  [whenRead: string]: unknown
  [whenWritten: symbol]: SameConstructorAndArguments
}

// While F is open, all that the compiler assumes of `Key` is its constraint. A conditional type is also one step to look
// up again, where the `keyof` that `Length` uses is two.
export type Form<F> = (
  unknown extends F
    ? 'undetermined'
    : [F] extends [Uris]
      ? 'uri'
      : [F] extends [TypeLambda] | [PropertyKey]
        ? 'lambda'
        : 'undetermined'
) extends infer Key extends PropertyKey
  ? Key
  : never

// `Type`, for the signatures that only a known F reaches, by arity. The compiler works a parameter's type out afresh at
// every call, and it caches a conditional type whole, so these make calls cheaper.
export type Known1<F, A> = Known2<F, never, A>

export type Known2<F, E, A> = F extends Uris
  ? HktLandRegistry<[never, never, never, E, A]>[F]
  : Applied<F, [never, never, never, E, A]>['lambda']

export type Known3<F, R, E, A> = Known4<F, never, R, E, A>

export type Known4<F, S, R, E, A> = F extends Uris
  ? HktLandRegistry<[never, S, R, E, A]>[F]
  : Applied<F, [never, S, R, E, A]>['lambda']
