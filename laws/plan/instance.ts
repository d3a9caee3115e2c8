import { algebras } from '../algebras/index'
import { optionalAlgebras } from '../algebras/optional'
import type { Fields } from '../compare/shapes'
import type { Algebra, AlgebraName, OptionalAlgebraName } from '../define/algebra'
import { describe } from '../report/words'

export type Method = (...args: unknown[]) => unknown

export const methodOf = (instance: Fields, name: string): Method | undefined => {
  const member = instance[name]
  // JavaScript lets any function be called with anything.
  return typeof member === 'function' ? (member as Method) : undefined
}

/** Calls what should be a function, though nothing has checked that it is. */
export const call = (f: unknown, ...args: unknown[]): unknown => {
  if (typeof f !== 'function') throw new TypeError(`Expected a function, but got ${describe(f)}`)
  return f(...args)
}

export const builtIns = Object.values(algebras)
export const optionals = Object.values(optionalAlgebras)

const byName = { ...algebras, ...optionalAlgebras }

/** The algebras with all their ancestors, each once, parents first. */
export const withAncestors = (list: readonly (AlgebraName | OptionalAlgebraName | Algebra)[]): Algebra[] => {
  const found = new Set<Algebra>()
  const add = (entry: AlgebraName | OptionalAlgebraName | Algebra): void => {
    const algebra = typeof entry === 'string' ? byName[entry] : entry
    if (found.has(algebra)) return
    algebra.parents.forEach(add)
    found.add(algebra)
  }
  list.forEach(add)
  return [...builtIns.filter((algebra) => found.has(algebra)), ...[...found].filter((own) => !builtIns.includes(own))]
}

export const methodsOf = (list: readonly Algebra[]): string[] => [...new Set(list.flatMap(({ methods }) => methods))]

export const knownMethods = [...methodsOf(builtIns), 'traverseArray']

/** The methods that take no arguments. */
export const constants = ['empty', 'zero', 'id']

export const forConstructors = (algebra: Algebra): boolean =>
  withAncestors([algebra]).some(({ higherKinded }) => higherKinded)

const allMethodsOf = (algebra: Algebra): string[] => methodsOf(withAncestors([algebra]))

const methodsOfBuiltIns = new Map(builtIns.map((algebra) => [algebra, allMethodsOf(algebra)]))

export const missingMethods = (instance: Fields, algebra: Algebra): string[] =>
  (methodsOfBuiltIns.get(algebra) ?? allMethodsOf(algebra)).filter((name) => !methodOf(instance, name))

export const isComplete = (instance: Fields, algebra: Algebra): boolean =>
  missingMethods(instance, algebra).length === 0

/** A stand-in for the instance, in which the named methods are replaced. */
export const adapt = (
  instance: Fields,
  names: readonly string[],
  replace: (method: Method, name: string) => Method,
): Fields => {
  const standIn: Fields = Object.create(instance)
  for (const name of names) {
    const method = methodOf(instance, name)
    if (method) Object.defineProperty(standIn, name, { value: replace(method, name), enumerable: true })
  }
  return standIn
}
