/**
 * Every type that is not an object or a function.
 *
 * @example
 * Extract<1 | null | Date, Primitive> // 1 | null
 */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined

/**
 * The two values that `?.` and `??` stop at.
 *
 * @example
 * Exclude<0 | null | undefined, Nullish> // 0
 */
export type Nullish = null | undefined

/**
 * The values that fail an `if`, but for `NaN`, which has no type.
 *
 * @example
 * Exclude<'' | 'a' | 0n | boolean, Falsy> // 'a' | true
 */
export type Falsy = false | '' | 0 | 0n | null | undefined

/**
 * T, `null` or `undefined`.
 *
 * @example
 * Nullable<1> // 1 | null | undefined
 */
export type Nullable<T> = T | Nullish

/**
 * Whatever gives a T when it is awaited.
 *
 * @example
 * Awaited<Promisable<1>> // 1
 */
export type Promisable<T> = T | PromiseLike<T>

/**
 * An array with at least one item.
 *
 * @example
 * NonEmptyArray<1> // [1, ...1[]]
 */
export type NonEmptyArray<T> = [T, ...T[]]

/**
 * An object with no fields. The type `{}`, by contrast, takes any value but `null` and `undefined`.
 *
 * @example
 * Extends<{ a: 1 }, EmptyObject> // false
 */
export type EmptyObject = Record<PropertyKey, never>

/**
 * Any Base, with the literals L offered by the editor. In a plain union, Base would swallow them.
 *
 * @example
 * Extract<LiteralUnion<'red' | 'blue'>, 'red'> // 'red'
 * Extends<'teal', LiteralUnion<'red' | 'blue'>> // true
 */
export type LiteralUnion<L, Base extends Primitive = string> = L | (Base & Record<never, never>)

/**
 * A T that the compiler keeps apart from other Ts. Brands stack, and nothing is added at run time.
 *
 * @example
 * Extends<number, Brand<number, 'Int'>> // false
 * Extends<Brand<Brand<number, 'Int'>, 'Even'>, Brand<number, 'Int'>> // true
 */
export type Brand<T, B extends PropertyKey> = T & { readonly '~brand': { [_ in B]: true } }

/**
 * A constructor of Ts.
 *
 * @example
 * Class<Date, [time: number]> // new (time: number) => Date
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else accepts every constructor and can be called
export type Class<T, Args extends readonly unknown[] = any[]> = new (...args: Args) => T

/**
 * The type that each result of `typeof` stands for.
 *
 * @example
 * TypeofMap['object'] // object | null
 */
export interface TypeofMap {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
  undefined: undefined
  object: object | null
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it alone covers constructors too
  function: Function
}

/**
 * The X of a guard that returns `value is X`, or `never` for any other type.
 *
 * @example
 * GuardedType<(value: unknown) => value is string> // string
 */
// prettier-ignore
export type GuardedType<F> =
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard's parameter must be able to hold its X
  F extends (value: any, ...others: never[]) => value is infer X ? (unknown extends F ? F : X) : never

/**
 * A literal as its primitive. Objects and branded primitives stay.
 *
 * @example
 * Widen<'a' | 1 | true | null> // string | number | boolean | null
 */
// prettier-ignore
export type Widen<T> =
  T extends object ? T
  : T extends string ? string
  : T extends number ? number
  : T extends bigint ? bigint
  : T extends boolean ? boolean
  : T extends symbol ? symbol
  : T
