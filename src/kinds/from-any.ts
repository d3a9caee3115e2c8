// From an argument whose type is `any` the compiler infers nothing but a type parameter that stands alone. One inside
// the parameter's type falls back on its default, and a default of `never` would claim that the argument cannot fail.

/** `never`, as a member of a parameter's union. It lets `Variable` be inferred from the whole argument, as a last resort. */
export type FromAny<Variable> = [Variable] extends [unknown] ? never : Variable

/** A constraint that only `any` meets. Whatever else is inferred becomes the constraint. */
export type OnlyAny = { readonly 'hkt-land/any': never }

/** `any` if `Whole` is, and otherwise `Part`. */
export type AnyIf<Whole, Part> = 0 extends 1 & Whole ? Whole : Part

/** Whether `any` stands within a few levels of a type: in a field, a result or a promise. */
export type HoldsAny<T, Levels extends unknown[] = [1, 2, 3, 4, 5]> = 0 extends 1 & T
  ? true
  : Levels extends [unknown, ...infer Deeper]
    ? true extends (T extends object ? HoldsAny<Contents<T>, Deeper> : false)
      ? true
      : false
    : false

type Contents<T> = T extends (...parameters: never) => infer Result
  ? Result
  : T extends PromiseLike<infer Item> | readonly (infer Item)[]
    ? Item
    : T[keyof T]
