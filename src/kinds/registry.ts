import type { TypeParams } from './type-params'

/**
 * The registry of type constructors, by URI. Add yours by augmenting the module, and keep the name `Params`:
 *
 * ```ts
 * declare module 'hkt-land' {
 *   interface Hkts<Params> {
 *     Either: Either<TypeParams.Second<Params>, TypeParams.First<Params>>
 *   }
 * }
 * ```
 */
export interface Hkts<Params extends readonly unknown[]> {
  'js/Array': TypeParams.First<Params>[]
  'js/ReadonlyArray': readonly TypeParams.First<Params>[]
  'js/Record': Record<string, TypeParams.First<Params>>
  'js/Map': Map<TypeParams.Second<Params>, TypeParams.First<Params>>
  'js/Iterable': Iterable<TypeParams.First<Params>>
  'js/Function': Arrow<TypeParams.Second<Params>, TypeParams.First<Params>>
  'js/Pair': [TypeParams.Second<Params>, TypeParams.First<Params>]
  'js/Identity': TypeParams.First<Params>
  'js/Constant': TypeParams.Second<Params>
  'js/Predicate': (value: TypeParams.First<Params>) => boolean
  'js/Promise': Promise<TypeParams.First<Params>>
  'js/Nullable': TypeParams.First<Params> | null | undefined
}

/**
 * A function type. One written directly over `Params` makes the compiler settle every argument when it types a
 * callback's parameter; this one depends on each alone. The tuple keeps the alias's name out of hovers.
 */
type Arrow<Input, Output> = [(input: Input) => Output][0]

/**
 * How to read the arguments off a value type `T`, by URI: a tuple of them, or `never` when `T` is of another
 * constructor. An entry is optional; without one they are inferred from {@link Hkts}. Keep the name `T`.
 */
export interface HktTypeParams<T> {
  // Left to inference, these two would claim every object literal, and every string and Set.
  'js/Record': [T] extends [Record<string, infer A>] ? (string extends keyof T ? [A] : never) : never
  'js/Iterable': [T] extends [Iterable<infer A>] ? (Iterable<A> extends T ? [A] : never) : never
}

/** Every registered URI. */
export type Uris = keyof Hkts<never>

/**
 * A type constructor with no URI. Extend it, give its `arity`, and compute `type` from `this['params']`:
 *
 * ```ts
 * interface Thunk extends TypeLambda {
 *   readonly arity: 1
 *   readonly type: () => TypeParams.First<this['params']>
 * }
 * ```
 */
export interface TypeLambda {
  readonly arity: number
  readonly params: readonly unknown[]
  readonly type: unknown
}

/** Any type constructor: a registered URI or a {@link TypeLambda}. */
export type Types = Uris | TypeLambda
