// Every tuple type is a union of fixed tuples and of open ones, which have a rest element between two fixed parts.
import type { List } from '../../types/support/shapes'
import type { Blank, Read } from './count'

/**
 * What an item is when it is there. Before TypeScript 7, `Required` of a tuple also drops an `undefined` that was
 * written, so the item is made a field first.
 */
export type PresentItem<T extends List, Key extends keyof T> = [T[Key]] extends [undefined]
  ? T[Key]
  : Required<Pick<T, Key>>[Key]

type Unfolded<T extends unknown[], Done extends unknown[] = [], Shorter = never> = '0' extends keyof T
  ? T extends [(infer First)?, ...infer Later]
    ? Unfolded<
        Later,
        [...Done, T extends [unknown, ...unknown[]] ? T[0] : First],
        Shorter | ([] extends T ? Done : never)
      >
    : never
  : Shorter | [...Done, ...T]

type PresentItems<T extends List, Frame> = { [I in keyof Frame]: PresentItem<T, I & keyof T> }

/** A branded tuple cannot be sliced, so it is read by key, once for each length. Of an open one only the head is kept. */
type Rebuilt<T extends List, Length extends number = T['length']> = number extends Length
  ? T extends { 0: unknown }
    ? [T[0], ...T[number][]]
    : T[number][]
  : Length extends unknown
    ? PresentItems<T, Blank<`${Length}`>> extends infer Items extends unknown[]
      ? Items
      : never
    : never

/** Whether T is more than a tuple, as `[1, 2] & Brand` is. Spreading such a type gives a mere array. */
export type IsBranded<T extends List> = '0' extends keyof [...T]
  ? false
  : '0' extends keyof T
    ? true
    : [...T]['length'] extends T['length']
      ? false
      : true

/** Whether the tuple has no optional item. None can come before a required one, which settles the usual case. */
export type IsPlain<T extends List> = T extends readonly [...unknown[], unknown]
  ? true
  : T extends Required<T>
    ? true
    : false

/**
 * The mutable tuples without optional items that T stands for: `readonly [1, 2?]` gives `[1] | [1, 2]`.
 * `any` is the one list that `unknown` extends, a test that unlike `IsAny` does not read the items.
 */
export type Variants<T extends List> = T extends unknown
  ? [...T] extends [...unknown[], unknown]
    ? [...T]
    : unknown extends T
      ? T[]
      : IsBranded<T> extends true
        ? Rebuilt<T>
        : [...T] extends Required<[...T]>
          ? [...T]
          : Unfolded<[...T]>
  : never

export type IsOpen<T extends List> = number extends T['length'] ? true : false

/** One more item at the front brings one more key, and that key is the count of the items before the rest element. */
type LeadingCount<T extends List> = Exclude<keyof [unknown, ...T], keyof [...T]>

/** The items of T at the keys of Frame. */
export type Framed<T extends List, Frame> = { [I in keyof Frame]: Read<T, I> }

export type Beyond<T, Frame extends unknown[]> = T extends [...Frame, ...infer Rest] ? Rest : never

/** The items of an open tuple before its rest element. */
export type Leading<T extends List> =
  Framed<T, Blank<LeadingCount<T>>> extends infer Items extends unknown[] ? Items : never

type FromRest<T extends List> = Beyond<T, Blank<LeadingCount<T>>>

type Peeled<T extends List, After extends unknown[] = []> = T extends [...infer Before, infer Last]
  ? Peeled<Before, [Last, ...After]>
  : [rest: T[number], trailing: After]

/** The type of an open tuple's rest items. */
export type RestItem<T extends List> = Peeled<FromRest<T>>[0]

/** The items of an open tuple after its rest element. */
export type Trailing<T extends List> = Peeled<FromRest<T>>[1]

/** Any item of an open tuple that is not a leading one. */
export type LaterItem<T extends List> = FromRest<T>[number]

/** Any number of Item, which is none if there is no such thing. */
export type Several<Item> = [Item] extends [never] ? [] : Item[]

export type HasNoItems<T extends List> = T extends [] ? true : [] extends T ? boolean : false

/** An array of Item, which is mutable if T is. */
export type ArrayWithAccessOf<T, Item> = T extends unknown[] ? Item[] : readonly Item[]
