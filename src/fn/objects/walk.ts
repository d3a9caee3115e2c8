import type { Identical } from '../booleans/logic'
import type { Fn } from '../core/fn'
import type { Item } from '../core/invoke'
import type { Unless } from '../core/misfit'
import type { RunAll } from '../core/run'
import type { Capture } from '../match/pattern'
import type { List } from '../tuples/shape'
import type { Renamed, RenamingMisfits, Restyled, Style } from './rename'
import type { IsRecord, Positions } from './shapes'

/** The edit that gives each key the name that F makes of it. */
export interface Rename<F extends Fn> {
  rename: F
}

/** The edit that replaces each Fn by its result on `Args`. */
export interface Fill<Args extends List> {
  fill: Args
}

/** The index of an `arg` with no constraint. Reading that argument needs no test, so it may be a type variable. */
export type PlainArgIndex<F> =
  F extends Capture<infer Index extends number, infer Constraint> ? (unknown extends Constraint ? Index : never) : never

/**
 * Makes `Edit` at the top of `T`, and `Below` everywhere under it. An edit is a modifier's name, a `Style`, a
 * `Rename`, a `Fill`, or `'none'`. Every mapped type stands inside a conditional, so hovers show no alias.
 */
export type Walk<T, Edit, Below = Edit> = Edit extends 'none'
  ? T
  : unknown extends T
    ? T
    : T extends object
      ? IsRecord<T> extends true
        ? EditRecord<T, Edit, Below>
        : T extends List
          ? EditList<T, Edit, Below>
          : EditCollection<T, Edit, Below>
      : T

type EditRecord<T, Edit, Below> = Edit extends Style
  ? { [K in keyof T as Restyled<K, Edit>]: Walk<T[K], Below> }
  : Edit extends Rename<infer F>
    ? Unless<RenamingMisfits<F, keyof T>, { [K in keyof T as Extract<Renamed<F, K>, PropertyKey>]: Walk<T[K], Below> }>
    : [Edit, T] extends [Fill<infer Args>, infer F extends Fn]
      ? [PlainArgIndex<F>] extends [never]
        ? RunAll<F, Args>
        : Item<Args, PlainArgIndex<F>>
      : EditInPlace<T, Edit, Below>

/** Serves records and tuples alike, since a mapped type that renames nothing keeps a tuple a tuple. */
type EditInPlace<T, Edit, Below> = Edit extends 'readonly'
  ? { readonly [K in keyof T]: Walk<T[K], Below> }
  : Edit extends 'mutable'
    ? { -readonly [K in keyof T]: Walk<T[K], Below> }
    : Edit extends 'partial'
      ? { [K in keyof T]?: Walk<T[K], Below> }
      : Edit extends 'required'
        ? { [K in keyof T]-?: Walk<T[K], Below> }
        : { [K in keyof T]: Walk<T[K], Below> }

type EndsWritable<T, Edit, Writable> = Edit extends 'readonly'
  ? false
  : Edit extends 'mutable'
    ? true
    : T extends Writable
      ? true
      : false

/** A subclass or a branded collection has members that a rebuilt one would lose, so it is left alone. */
type AddsNothing<T, Base> = keyof T extends keyof Base ? true : false

type EditList<T extends List, Edit, Below> =
  AddsNothing<T, unknown[] & Record<`${number}`, unknown>> extends false
    ? T
    : IsArray<T> extends true
      ? LazyArray<T[number], Below, EndsWritable<T, Edit, unknown[]>>
      : HoldsItself<T> extends true
        ? LazyTuple<T, Below, EndsWritable<T, Edit, unknown[]>>
        : EditInPlace<T, Edit, Below>

type IsArray<T extends List> = [Positions<T>] extends [never] ? (T[number][] extends T ? true : false) : false

/** A mapped list is worked out at once, but one that is spelled out waits to be read: that ends a recursive type. */
type LazyArray<Item, Edit, Writable> = Writable extends true ? Walk<Item, Edit>[] : readonly Walk<Item, Edit>[]

type LazyTuple<T extends List, Edit, Writable> = [T['length'], Writable] extends [1, true]
  ? [Walk<T[0], Edit>]
  : [T['length'], Writable] extends [1, false]
    ? readonly [Walk<T[0], Edit>]
    : [T['length'], Writable] extends [2, true]
      ? [Walk<T[0], Edit>, Walk<T[1], Edit>]
      : [T['length'], Writable] extends [2, false]
        ? readonly [Walk<T[0], Edit>, Walk<T[1], Edit>]
        : [T['length'], Writable] extends [3, true]
          ? [Walk<T[0], Edit>, Walk<T[1], Edit>, Walk<T[2], Edit>]
          : [T['length'], Writable] extends [3, false]
            ? readonly [Walk<T[0], Edit>, Walk<T[1], Edit>, Walk<T[2], Edit>]
            : LazyArray<T[number], Edit, Writable>

/** The lists directly inside a list. Each item is sifted alone, since an `unknown` one would swallow their union. */
type InnerLists<T> = T extends List
  ? { [K in keyof T]: unknown extends T[K] ? never : Extract<T[K], List> }[number]
  : never

type HoldsItself<T, Inner = InnerLists<T>> =
  true extends IsAmong<T, Inner | InnerLists<Inner> | InnerLists<InnerLists<Inner>>> ? true : false

type IsAmong<T, Members> = Members extends unknown ? Identical<T, Members> : never

type EditCollection<T, Edit, Below> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? AddsNothing<T, Map<Key, Value>> extends false
      ? T
      : EndsWritable<T, Edit, { clear: unknown }> extends true
        ? Map<Walk<Key, Below>, Walk<Value, Below>>
        : ReadonlyMap<Walk<Key, Below>, Walk<Value, Below>>
    : T extends ReadonlySet<infer Item>
      ? AddsNothing<T, Set<Item>> extends false
        ? T
        : EndsWritable<T, Edit, { clear: unknown }> extends true
          ? Set<Walk<Item, Below>>
          : ReadonlySet<Walk<Item, Below>>
      : T extends Promise<infer Value>
        ? AddsNothing<T, Promise<Value>> extends false
          ? T
          : Promise<Walk<Value, Below>>
        : T
