/**
 * What a type-level machine keeps in its stacks and instructions. It reads them by key and never tests them, since a
 * test costs the size of the type. Only `any` lets such a read meet every constraint.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any

/**
 * T itself, as soon as Known is not generic. Until then its constraint is `any`, so it meets a constraint that the
 * compiler could prove only branch by branch and without end, or not at all.
 */
export type Trusted<T, Known> = { itself: T; [other: string]: Unchecked }[[Known] extends [unknown] ? 'itself' : string]

/** A linked list, which ends in `null`. A push or a pop costs the same at any depth. */
export interface Stack<out Top = Unchecked, out Below = Unchecked> {
  top: Top
  below: Below
}

/**
 * A stack with one more item, built at once. Inside an alias, `Stack<SomeAlias<X>, Below>` would wait until it is read,
 * and a chain of 50 of those is too deep for the compiler. As a branch over bare parameters, it does not wait.
 */
export type Push<Top, Below> = 0 extends 1 ? never : Stack<Top, Below>
