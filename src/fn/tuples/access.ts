// Each type here takes `Variants`.
import type { List } from '../../types/support/shapes'
import type { AddNumbers, SubtractNumbers } from '../numbers/arithmetic'
import type { Blank, Read } from './count'
import type { Reversed } from './reverse'
import type { Beyond, Framed, IsOpen, LaterItem, Leading, RestItem, Several, Trailing } from './shape'

export type FirstItem<T extends List> = T extends [unknown, ...unknown[]]
  ? T[0]
  : T extends []
    ? never
    : RestItem<T> | FirstItem<Trailing<T>>

export type LastItem<T extends List> = T extends [...unknown[], infer Final]
  ? Final
  : T extends []
    ? never
    : LastItem<Leading<T>> | RestItem<T>

export type AllButFirst<T extends List> = T extends [unknown, ...infer Later]
  ? Later
  : T extends []
    ? []
    : T | (Trailing<T> extends [unknown, ...infer Later] ? Later : never)

export type AllButLast<T extends List> = T extends [...infer Earlier, unknown]
  ? Earlier
  : T extends []
    ? []
    : T | (Leading<T> extends [...infer Earlier, unknown] ? Earlier : never)

/** Drops one item at a time, which soon changes nothing more, however many are left to drop. */
type DroppedFromOpen<N, T extends List> = N extends 0
  ? T
  : [T, AllButFirst<T>] extends [AllButFirst<T>, T]
    ? T
    : DroppedFromOpen<SubtractNumbers<N, 1>, AllButFirst<T>>

export type Dropped<N extends number, T extends List> = T extends unknown
  ? N extends unknown
    ? number extends N
      ? Several<T[number]>
      : `${N}` extends keyof T
        ? Beyond<T, Blank<`${N}`>>
        : IsOpen<T> extends true
          ? DroppedFromOpen<SubtractNumbers<N, Leading<T>['length']>, Beyond<T, Blank<`${Leading<T>['length']}`>>>
          : []
    : never
  : never

export type Taken<N extends number, T extends List> = T extends unknown
  ? N extends unknown
    ? number extends N
      ? Several<T[number]>
      : `${N}` extends keyof T
        ? Framed<T, Blank<`${N}`>>
        : IsOpen<T> extends false
          ? T
          : N extends Leading<T>['length']
            ? Leading<T>
            : [...Leading<T>, ...LaterItem<T>[]]
    : never
  : never

export type Halves<N extends number, T extends List> = T extends unknown
  ? N extends unknown
    ? [Taken<N, T>, Dropped<N, T>]
    : never
  : never

type HeadOrUndefined<T extends List> = FirstItem<T> | ([] extends T ? undefined : never)

type FromEnd<Index, T extends List> =
  IsOpen<T> extends true
    ? [SubtractNumbers<-1, Index>, Reversed<T>] extends [infer Mirrored extends number, infer Items extends List]
      ? ItemAt<Mirrored, Items>
      : T[number] | undefined
    : AddNumbers<T['length'], Index> extends infer Position extends number
      ? `${Position}` extends keyof T
        ? T[Position]
        : undefined
      : undefined

export type ItemAt<Index extends number, T extends List> = T extends unknown
  ? Index extends unknown
    ? number extends Index
      ? T[number] | undefined
      : `${Index}` extends keyof T
        ? Read<T, `${Index}`>
        : `${Index}` extends `-${string}`
          ? FromEnd<Index, T>
          : HeadOrUndefined<Dropped<Index, T>>
    : never
  : never
