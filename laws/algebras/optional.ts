import type { Algebra, OptionalAlgebraName } from '../define/algebra'
import { monadError } from './monad-error'
import { stackSafeTraversable } from './stack-safe-traversable'

/** The algebras that are checked only when the option `algebras` names them. Each can be a parent of your own. */
export const optionalAlgebras: Readonly<Record<OptionalAlgebraName, Algebra>> = Object.freeze({
  MonadError: monadError,
  StackSafeTraversable: stackSafeTraversable,
})
