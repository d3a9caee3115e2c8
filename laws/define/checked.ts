import type { TypeLambda, TypeParams } from '../../src/index'

declare const holds: unique symbol

/** A value of the type under test, as a law sees it: only the instance's methods can look inside. */
export interface CheckedValue<A = unknown> {
  readonly [holds]: A
}

/** The type constructor under test, for typing the instance of a law: `Monad<Checked>`, `Bifunctor<Checked<2>>`. */
export interface Checked<Arity extends 1 | 2 | 3 | 4 | 5 = 1> extends TypeLambda {
  readonly arity: Arity
  readonly type: CheckedValue<TypeParams.First<this['params']>>
}
