import { isArray, isObject, isReference } from '../compare/shapes'
import { checkKeys } from '../define/suggest'
import { call, type Method } from '../plan/instance'
import { describe } from '../report/words'
import { apOf } from './ap'
import { type Finder, finderOf } from './finder'
import { type MethodName, translations } from './translations'

/** What `fromMethods` gives: a Static Land instance with the methods that were found. */
export type MethodInstance = { readonly [Name in MethodName]?: (...args: unknown[]) => unknown }

/**
 * For a Static Land method: the name of the type's own, or a function to use as it is, or `false` to leave it out.
 * The function's parameters are `any` so that it needs no annotations.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type MethodNames = { readonly [Name in MethodName]?: string | false | ((...args: any[]) => unknown) }

type Found = { [Name in MethodName]?: Method }

const methodNames = Object.keys(translations) as MethodName[] // The keys of a literal.

const find = (finder: Finder, name: MethodName, given: unknown): Method | undefined => {
  if (given === false) return undefined
  if (typeof given === 'function') return (...args) => given(...args)
  if (given !== undefined && typeof given !== 'string') {
    throw new TypeError(
      `In the names of fromMethods, \`${name}\` must be a name, a function or false, but it is ${describe(given)}`,
    )
  }
  const { names, onClass, adapt } = translations[name]
  for (const own of given === undefined ? names : [given]) {
    const method = onClass ? finder.onClass(own) : finder.onValues(own)
    if (method) return adapt ? adapt(method, finder) : method
  }
  if (given === undefined) return undefined
  throw new TypeError(`fromMethods found no ${onClass ? 'static ' : ''}method named '${given}', for \`${name}\``)
}

/** Adds the methods that follow from those that were found. */
const derive = (found: Found, names: MethodNames, finder: Finder): void => {
  const { compare, chain, of } = found
  const open = (name: MethodName): boolean => !found[name] && names[name] !== false
  if (compare && open('lte')) found.lte = (a, b) => Number(compare(a, b)) <= 0
  if (compare && open('equals')) found.equals = (a, b) => compare(a, b) === 0
  if (chain && of && open('map')) found.map = (f, a) => chain((x: unknown) => of(call(f, x)), a)
  if (names.ap !== false && typeof names.ap !== 'function') found.ap = apOf(found, finder.sample)
}

/**
 * Makes a checkable instance of a type whose values have methods, such as `map`, `flatMap`, `concat` and `equals`.
 * It takes the class, any one value of it, or a module of functions that take their data first.
 *
 * @example
 * await assertLaws(fromMethods(List), { arbitrary: (value) => fc.array(value).map(List), observe: observeIterable })
 */
export const fromMethods = (source: object, names: MethodNames = {}): MethodInstance => {
  if (!isReference(source))
    throw new TypeError(`fromMethods takes a class or one of its values, but it was given ${describe(source)}`)
  if (!isObject(names) || isArray(names)) {
    throw new TypeError(
      `The names of fromMethods must be an object, such as { chain: 'then' }, but they are ${describe(names)}`,
    )
  }
  checkKeys('method in the names of fromMethods', names, methodNames)
  const finder = finderOf(source)
  const found: Found = {}
  for (const name of methodNames) found[name] = find(finder, name, names[name])
  derive(found, names, finder)

  // A common name such as `or` or `empty` means something else in a type that lacks the rest of the algebra.
  const belongs = (name: MethodName): boolean => {
    const { goesWith, notWith = [] } = translations[name]
    const isKept = (other: MethodName): boolean => found[other] !== undefined && belongs(other)
    return names[name] !== undefined || ((goesWith?.some(isKept) ?? true) && !notWith.some(isKept))
  }
  const kept = methodNames.filter((name) => found[name] && belongs(name))
  if (kept.length === 0) refuseNoMethods(finder)
  return Object.fromEntries(kept.map((name) => [name, found[name]]))
}

const refuseNoMethods = (finder: Finder): never => {
  const prefixed = methodNames.some((name) => finder.onValues(`fantasy-land/${name}`))
  throw new TypeError(
    'fromMethods found no method that it knows. ' +
      (prefixed
        ? 'For the prefixed methods of Fantasy Land, use `fromFantasyLand`.'
        : "Name them, as in { map: 'transform' }, or pass a value if the methods are not on the class's prototype."),
  )
}
