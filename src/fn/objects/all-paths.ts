import type { List } from '../tuples/shape'
import type { ListMembers } from '../unions/members'
import type { ChildKeys, Ends, Levels, Nested } from './levels'

export type PathsOf<T> = unknown extends T ? string : Paths<T, Ends<Nested<T>> extends true ? 'unlimited' : Levels, ''>

/** The paths below T, each with the dot or the bracket that joins it to the step above. */
type Paths<T, Budget, Dot extends string = '.'> = unknown extends T
  ? `.${string}`
  : T extends Nested<T>
    ? Budget extends 'spent'
      ? `${T extends List ? '[' : '.'}${string}`
      : Through<T, ChildKeys<T>, Spend<T, Budget>, Dot>
    : never

type Through<T, K, Budget, Dot extends string> = K extends keyof T & (string | number)
  ? `${T extends List ? `[${K}]` : `${Dot}${K}`}${'' | Paths<T[K], Budget>}`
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
