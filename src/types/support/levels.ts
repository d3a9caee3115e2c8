// Eager searches go level by level. Each level is one union, so a type that recurs is visited once on it.
import type { Positions } from './keys'
import type { IsRecord, List } from './shapes'

/** One character for each level of nesting that a search follows. */
export type Levels = '............'

/** The members of T that have fields or items to lead into. */
export type Nested<T> = unknown extends T ? never : T extends List ? T : IsRecord<T> extends true ? T : never

/** `keyof` adds `number` to a `string` index signature, which would only repeat its paths. */
export type ChildKeys<T> = T extends List
  ? Positions<T> | (number extends T['length'] ? number : never)
  : string extends keyof T
    ? string
    : keyof T

type Children<T, K = ChildKeys<T>> = K extends keyof T ? Nested<T[K]> : never

export type NextLevel<Level> = Level extends unknown ? Children<Level> : never

/** Whether a level's nesting comes to an end, which a recursive type's never does. */
export type Ends<Level, Left = Levels> = [Level] extends [never]
  ? true
  : Left extends `.${infer Fewer}`
    ? Ends<NextLevel<Level>, Fewer>
    : false
