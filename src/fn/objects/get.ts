import type { IsWideKey, List } from './shapes'
import type { Dotted, FirstStep, IndexOf, IsAnyItem, KeyFor } from './steps'

export type ValueAt<Path, T> = Path extends Exclude<'', keyof T> ? T : Follow<T, Dotted<Path>>

type Follow<T, Path> = unknown extends T
  ? T
  : T extends unknown
    ? FirstStep<T, Path> extends infer Steps
      ? Steps extends [infer Step, infer Rest]
        ? Follow<Child<T, Step>, Rest>
        : Steps extends [infer Step]
          ? Child<T, Step>
          : never
      : never
    : never

type Child<T, Step> = T extends null | undefined
  ? undefined
  : T extends List
    ? Item<T, Step>
    : [KeyFor<T, Step>] extends [never]
      ? Missing<Step>
      : T[KeyFor<T, Step> & keyof T]

type Item<T extends List, Step> =
  IsAnyItem<Step> extends true
    ? string extends Step
      ? unknown
      : T[number]
    : [IndexOf<Step>] extends [never]
      ? Step extends Exclude<keyof T, number>
        ? T[Step]
        : Missing<Step>
      : T[IndexOf<Step>]

/** A wide step may name any key, or stand for several steps, so nothing is known of what it finds. */
type Missing<Step> = IsWideKey<Step & PropertyKey> extends true ? unknown : undefined
