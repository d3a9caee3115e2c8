import type { Either, Option, Task } from './everyday'
import type { Parser } from './parser'
// Through a namespace, since an alias that is imported by name shows in hovers.
import type * as Position from './positions'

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
  'js/Array': Position.First<Params>[]
  'js/ReadonlyArray': readonly Position.First<Params>[]
  'js/Record': Record<string, Position.First<Params>>
  'js/Map': Map<Position.Second<Params>, Position.First<Params>>
  'js/Iterable': Iterable<Position.First<Params>>
  'js/Function': Arrow<Position.Second<Params>, Position.First<Params>>
  'js/Pair': [Position.Second<Params>, Position.First<Params>]
  'js/Identity': Position.First<Params>
  'js/Constant': Position.Second<Params>
  'js/Predicate': (value: Position.First<Params>) => boolean
  'js/Promise': Promise<Position.First<Params>>
  'js/Nullable': Position.First<Params> | null | undefined
  'hkt-land/Option': Option<Position.First<Params>>
  'hkt-land/Either': Either<Position.Second<Params>, Position.First<Params>>
  'hkt-land/Task': Task<Position.First<Params>>
  'hkt-land/Parser': Parser<Position.First<Params>>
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

// A module augmentation reaches one installed copy of the package, but global interfaces merge. So each copy adds its
// own entries to these two, and reads only these.
declare global {
  /** The entries of `Hkts`, from every installed copy of hkt-land. Add yours to `Hkts`. */
  interface HktLandRegistry<in out Params extends readonly unknown[]> extends Hkts<Params> {}

  /** The entries of `HktTypeParams`, from every installed copy of hkt-land. Add yours to `HktTypeParams`. */
  interface HktLandTypeParams<T> extends AddedReaders<T> {}
}

/** Every registered URI. */
export type Uris = keyof HktLandRegistry<never>

/** The URIs that have an entry in `HktTypeParams`. */
export type UrisWithReader = keyof HktLandTypeParams<never> | WithBuiltInReader

/** What the entry of a URI in `HktTypeParams` reads off `T`. */
export type ReadByEntry<Uri, T> = Uri extends WithBuiltInReader
  ? HktTypeParams<T>[Uri]
  : HktLandTypeParams<T>[Uri & keyof HktLandTypeParams<never>]

// Each copy reads these for itself: two types with an `infer` are never identical, so they could not be merged.
type WithBuiltInReader = 'js/Record' | 'js/Iterable'
type AddedReaders<T> = { [Uri in Exclude<keyof HktTypeParams<never>, WithBuiltInReader>]: HktTypeParams<T>[Uri] }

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
