import type { Levels } from '../../types/support/levels'
import type { IsRecord, List } from '../../types/support/shapes'

/** What `arg` adds to an Fn. */
export interface Capture<Index = unknown, Constraint = unknown> {
  '~captures': [index: Index, constraint: Constraint]
}

/** What a function or a built-in collection holds, as a tuple. `never` for any other type. */
export type Contents<T> = T extends (...parameters: infer Parameters extends List) => infer Result
  ? [Parameters, Result]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? [Key, Value]
    : T extends ReadonlySet<infer Item> | Promise<infer Item>
      ? [Item]
      : never

/** Leaves out `any` and `unknown`, which would swallow a union. */
type Objects<T> = unknown extends T ? never : Extract<T, object>

type Parts<T> = T extends List
  ? { [K in keyof T]: Objects<T[K]> }[number]
  : IsRecord<T> extends true
    ? { [K in keyof T]: Objects<T[K]> }[keyof T]
    : Contents<T>

type NextLevel<Level> = Level extends object ? Parts<Level> : never

type Search<Level, Left> = [Level] extends [never]
  ? false
  : [Extract<Level, Capture>] extends [never]
    ? Left extends `.${infer Fewer}`
      ? Search<NextLevel<Level>, Fewer>
      : false
    : true

export type HasCapture<Pattern> = Search<Objects<Pattern>, Levels>

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else accepts every type as a parameter and as a result
type Anything = any

/**
 * The type that a pattern stands for: each capture becomes its constraint. Parts without a capture are not rebuilt,
 * so classes stay nominal and functions keep their overloads.
 */
export type Shape<Pattern> = HasCapture<Pattern> extends true ? MemberShape<Pattern> : Pattern

type MemberShape<Pattern> =
  Pattern extends Capture<unknown, infer Constraint>
    ? unknown extends Constraint
      ? Anything
      : Constraint
    : HasCapture<Pattern> extends false
      ? Pattern
      : [Contents<Pattern>] extends [never]
        ? { [K in keyof Pattern]: Shape<Pattern[K]> }
        : Refilled<Pattern, Shape<Contents<Pattern>[0]>, Shape<Contents<Pattern>[1]>>

type Refilled<T, First, Second> =
  T extends Promise<unknown>
    ? Promise<First>
    : T extends ReadonlyMap<unknown, unknown>
      ? T extends { clear: unknown }
        ? Map<First, Second>
        : ReadonlyMap<First, Second>
      : T extends ReadonlySet<unknown>
        ? T extends { clear: unknown }
          ? Set<First>
          : ReadonlySet<First>
        : (...parameters: Extract<First, List>) => Second
