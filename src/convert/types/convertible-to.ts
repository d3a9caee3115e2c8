import type { Reapply, TypeParams } from '../../index'
import type { Conversions } from '../conversion'
import type { AnyTables, TablesOf, TagOf, TypeWithTag, Upstream } from './graph'

// Written as a union so that the result keeps this name. It is recursive, and a declaration file could not spell it out.
/**
 * Everything that converts to `T` in the graph `G`: `T`, every source that reaches it, and every compound source with
 * `ConvertibleTo` of each part. It looks inside a tuple, an array or a registered type, and any other type gives itself.
 */
export type ConvertibleTo<T, G = Conversions> = Singles<T, G> | Compounds<T, G>

type Singles<T, G> = T extends readonly unknown[]
  ? never
  : [Node<T, G>] extends [never]
    ? Inside<T, G>
    : T | Sources<T, G>

type Sources<T, G> = SourcesByTarget<G>[Upstream<TablesOf<G>, Node<T, G>> & TablesOf<G>['targets']]

type SourcesByTarget<G, Tables extends AnyTables = TablesOf<G>> = {
  [Target in Tables['targets']]: WithParts<Tables['edgesByTarget'][Target]['from'], G>
}

/** The tag of `T`, if what the graph makes under that tag is a `T`. */
type Node<T, G> = Fitting<TagOf<T> & TablesOf<G>['tags'], T, TablesOf<G>>

type Fitting<Key, T, Tables extends AnyTables> = Key extends unknown
  ? TypeWithTag<Tables, Key> extends T
    ? Key
    : never
  : never

type WithParts<Source, G> = Source extends readonly unknown[] ? Compounds<Source, G> : Source

// A tuple type that is written out is not read until it is needed, which ends the recursion. A mapped one is read at once.
type Compounds<T, G> = T extends readonly unknown[]
  ? T extends readonly [unknown, unknown]
    ? readonly [ConvertibleTo<T[0], G>, ConvertibleTo<T[1], G>]
    : T extends readonly [unknown]
      ? readonly [ConvertibleTo<T[0], G>]
      : T extends readonly [unknown, unknown, unknown]
        ? readonly [ConvertibleTo<T[0], G>, ConvertibleTo<T[1], G>, ConvertibleTo<T[2], G>]
        : T extends readonly [unknown, unknown, unknown, unknown]
          ? readonly [ConvertibleTo<T[0], G>, ConvertibleTo<T[1], G>, ConvertibleTo<T[2], G>, ConvertibleTo<T[3], G>]
          : T extends readonly [unknown, unknown, unknown, unknown, unknown]
            ? readonly [
                ConvertibleTo<T[0], G>,
                ConvertibleTo<T[1], G>,
                ConvertibleTo<T[2], G>,
                ConvertibleTo<T[3], G>,
                ConvertibleTo<T[4], G>,
              ]
            : '0' extends keyof T
              ? EachPart<T, G>
              : readonly T[number][] extends Readonly<T>
                ? readonly ConvertibleTo<T[number], G>[]
                : EachPart<T, G>
  : never

type EachPart<T, G> = { readonly [Index in keyof T]: ConvertibleTo<T[Index], G> }

/** A registered type with `ConvertibleTo` of its last argument. A case that holds none, such as a `Left`, stays. */
type Inside<T, G> = [Last<TypeParams.Of<T>>] extends [never]
  ? T
  : HoldingCases<Reapply<T, [ConvertibleTo<Last<TypeParams.Of<T>>, G>]>, Reapply<T, [never]>>

type Last<Params> = Params extends readonly [...unknown[], infer A] ? A : never

/** A `Right` is rebuilt as a whole `Either<never, …>`, and only the case that holds a value belongs to it. */
type HoldingCases<Whole, Empty> = [Exclude<Whole, Empty>] extends [never] ? Whole : Exclude<Whole, Empty>
