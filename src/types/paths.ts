import type { Primitive } from './basics'
import type { ChildKeys, Ends, Levels, Nested } from './support/levels'
import type { ListMembers } from './support/members'
import type { Pending } from './support/pending'
import type { HasUnlistedKeys, List } from './support/shapes'

/**
 * Every path into T, through records and lists. It is exact down to 12 levels. A type that is deeper, or recursive, is
 * followed for fewer levels the more it branches, and below those any path is allowed: prefer `ValidPath` for it.
 *
 * @example
 * Paths<{ a: [{ b: 1 }]; at: Date }> // 'a' | 'a[0]' | 'a[0].b' | 'at'
 */
export type Paths<T> =
  T extends Pending<AllPaths<T>> ? never : AllPaths<T> extends infer All extends string ? All : never

type MayHaveAnyKey<T> = unknown extends T ? true : HasUnlistedKeys<Extract<T, object>>

/** T itself is entered whatever it is. A built-in object further in is a leaf. */
// prettier-ignore
type AllPaths<T> =
  MayHaveAnyKey<T> extends true ? string
  : T extends Primitive ? never
  : Through<T, ChildKeys<T>, Spend<T, Ends<T> extends true ? 'unlimited' : Levels>, ''>

/** The paths below T, each with the dot or the bracket that joins it to the step above. */
type PathsBelow<T, Budget> =
  MayHaveAnyKey<T> extends true
    ? `.${string}`
    : T extends Nested<T>
      ? Budget extends 'spent'
        ? `${T extends List ? '[' : '.'}${string}`
        : Through<T, ChildKeys<T>, Spend<T, Budget>, '.'>
      : never

type Through<T, K, Budget, Dot extends string> = K extends keyof T & (string | number)
  ? `${T extends List ? `[${K}]` : `${Dot}${K}`}${'' | PathsBelow<T[K], Budget>}`
  : never

/** A level costs about the logarithm of its branches, which bounds the number of paths and not just their length. */
type Spend<T, Budget> = Budget extends 'unlimited'
  ? Budget
  : Budget extends `${Price<keyof ListMembers<Branches<T>>>}${infer Left}`
    ? Left extends ''
      ? 'spent'
      : Left
    : 'spent'

type Branches<T, K = ChildKeys<T>> = K extends keyof T ? ([Nested<T[K]>] extends [never] ? never : K) : never

type Price<Indices> = '16' extends Indices
  ? '........'
  : '8' extends Indices
    ? '.....'
    : '4' extends Indices
      ? '....'
      : '2' extends Indices
        ? '...'
        : '1' extends Indices
          ? '..'
          : '.'
