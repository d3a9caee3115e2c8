import type { Types } from '../kinds/registry'

/** What every class over a constructor extends, your own included. */
export interface TypeClass<in out F extends Types> {
  /**
   * Lets the compiler infer `F` from an instance. It need not exist at run time. If it is refused where a `Fixed` is
   * wanted, give the instance to `pin`.
   */
  readonly URI?: F
}

/** The constructor that an instance is for: `UriOf<Functor<'Either'>>` is `'Either'`. */
export type UriOf<Instance> = Instance extends unknown
  ? 'URI' extends keyof Instance
    ? Instance extends TypeClass<infer F>
      ? F
      : never
    : never
  : never

/** Stands for a method that a one-parameter type cannot have. No value fits it, and the error shows its name. */
export interface NeedsTwoParameters<F> {
  readonly 'hkt-land/needsTwoParameters': F
}
