import type { Untyped } from '../combinators/untyped'

/** An object on which the methods called `Name` have been found. */
export type Having<Name extends string> = Readonly<Record<Name, Untyped>>

/** Whether a value can have members of its own. */
export const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'function' || (typeof value === 'object' && value !== null)

/** Whether a value has a method of this name, its own or inherited. */
export const has = <Name extends string>(value: unknown, name: Name): value is Having<Name> =>
  isObject(value) && typeof value[name] === 'function'

/** Libraries pass an index after the element, which a callback with an optional parameter would take for its own. */
export const unary =
  (f: Untyped): Untyped =>
  (a) =>
    f(a)

/** `unary`, for reducers. */
export const binary =
  (f: Untyped): Untyped =>
  (a, b) =>
    f(a, b)

export const identity = <A>(a: A): A => a

/** For each method of a source, the methods that stand for it on the other side. */
export type Translations = Readonly<Record<string, Readonly<Record<string, Untyped>>>>

/** The methods that stand for those that are present. */
export const translate = (translations: Translations, isPresent: (method: string) => boolean): object =>
  Object.fromEntries(
    Object.entries(translations).flatMap(([method, members]) => (isPresent(method) ? Object.entries(members) : [])),
  )

// Every class has one of these, or descends from one that has. The last two can cross alone, from Pointed and Zero.
const rootMethods = ['equals', 'concat', 'compose', 'filter', 'map', 'contramap', 'reduce', 'of', 'zero']

/** Whether a value can be a Static Land instance. Arrays and Fantasy Land values have such methods, and are not. */
export const isInstance = (value: unknown): boolean =>
  rootMethods.some((method) => has(value, method)) &&
  !Array.isArray(value) &&
  value !== Array &&
  !rootMethods.some((method) => has(value, `fantasy-land/${method}`))

/** The cast of a bridge. Its result's type is worked out from the source's methods, just as its members are. */
export const asBridged = <Result>(members: object): Result => members as Result

/** The cast that lets a bridge name every method of a source. It calls only those that it has found there. */
export const asHaving = <Name extends string>(source: unknown): Having<Name> => source as Having<Name>
