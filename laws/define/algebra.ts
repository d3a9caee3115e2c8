import { isArray, isObject } from '../compare/shapes'
import { isName, type Law } from './law'
import { checkKeys, unknownName } from './suggest'

export const algebraNames = [
  'Setoid',
  'Ord',
  'Semigroup',
  'Monoid',
  'Group',
  'Semigroupoid',
  'Category',
  'Functor',
  'Filterable',
  'Bifunctor',
  'Contravariant',
  'Profunctor',
  'Apply',
  'Applicative',
  'Alt',
  'Plus',
  'Alternative',
  'Chain',
  'Monad',
  'ChainRec',
  'Foldable',
  'Extend',
  'Comonad',
  'Traversable',
] as const

/** The name of one of the 24 Static Land algebras. */
export type AlgebraName = (typeof algebraNames)[number]

export const optionalAlgebraNames = ['MonadError', 'StackSafeTraversable'] as const

/** The name of an algebra that is checked only when `algebras` names it. */
export type OptionalAlgebraName = (typeof optionalAlgebraNames)[number]

/** A class and its laws, as plain data. */
export interface Algebra<Instance = never> {
  readonly name: string
  /** The algebras whose methods and laws it also has. */
  readonly parents: readonly (AlgebraName | Algebra)[]
  /** The methods that it adds to its parents'. */
  readonly methods: readonly string[]
  /** Whether it is a class of type constructors, so that `arbitrary` must be a function. A parent's says so too. */
  readonly higherKinded?: boolean
  readonly laws: readonly Law<Instance>[]
}

const isAlgebra = (value: unknown): boolean =>
  isObject(value) && isName(value.name) && isArray(value.parents) && isArray(value.methods) && isArray(value.laws)

/** Refuses anything but a list of built-in names and defined algebras. */
export const checkAlgebraList = (list: unknown, where: string, names: readonly string[]): void => {
  if (!isArray(list)) throw new TypeError(`${where} must be an array, such as ['Monad']`)
  for (const entry of list) {
    if (typeof entry !== 'string') {
      if (!isAlgebra(entry)) throw new TypeError(`${where} must hold names of algebras, or results of defineAlgebra`)
    } else if (!names.includes(entry)) throw unknownName(`algebra in ${where}`, entry, names)
  }
}

/**
 * Defines a class and its laws. The result goes in the `algebras` option, beside the built-in names.
 *
 * @example
 * defineAlgebra<Monoid<CheckedValue>>({ name: 'CommutativeMonoid', parents: ['Monoid'], laws: [commutativity] })
 */
export const defineAlgebra = <Instance>(
  definition: Pick<Algebra<Instance>, 'name' | 'laws'> & Partial<Algebra<Instance>>,
): Algebra<Instance> => {
  if (!isObject(definition) || !isName(definition.name)) throw new TypeError('defineAlgebra needs a name with no dot')
  const { name, parents = [], methods = [], higherKinded, laws } = definition
  checkKeys(`part of the algebra ${name}`, definition, ['name', 'parents', 'methods', 'higherKinded', 'laws'])
  const optional = optionalAlgebraNames.find((parent) => isArray(parents) && parents.includes(parent))
  if (optional) throw new TypeError(`As a parent of ${name}, write optionalAlgebras.${optional} and not its name`)
  checkAlgebraList(parents, `the parents of ${name}`, algebraNames)
  if (!isArray(methods) || !methods.every((method) => typeof method === 'string')) {
    throw new TypeError(`The methods of ${name} must be an array of names`)
  }
  if (!isArray(laws) || !laws.every((law) => isObject(law) && typeof law.sides === 'function')) {
    throw new TypeError(`The laws of ${name} must be an array of results of law()`)
  }
  const repeated = laws.find(
    (law, index) => laws.findIndex((other) => other.name === law.name && other.applies === law.applies) < index,
  )
  if (repeated) throw new TypeError(`${name} has two laws named ${repeated.name}`)
  const { freeze } = Object
  return freeze({
    name,
    parents: freeze([...parents]),
    methods: freeze([...methods]),
    higherKinded,
    laws: freeze([...laws]),
  })
}
