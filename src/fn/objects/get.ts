import type { List } from '../tuples/shape'
import type { IsWideKey } from './shapes'
import type { Dotted, FirstStep, IndexOf, IsAnyItem, KeyFor, PlainKeys } from './steps'

/** Most steps are plain keys, and take no more than a look-up. */
export type ValueAt<Path, T, Plain extends keyof T = PlainKeys<T>> = Path extends Plain
  ? T[Path]
  : Path extends `${infer Step extends Plain & string}.${infer Rest}`
    ? ValueAt<Rest, T[Step]>
    : Path extends ''
      ? T
      : Follow<T, Dotted<Path>>

type Follow<T, Path> = unknown extends T ? T : T extends unknown ? Take<T, FirstStep<T, Path>> : never

type Take<T, Steps> = Steps extends [infer Step, ...infer Later]
  ? Later extends [infer Rest]
    ? ValueAt<Rest, Child<T, Step>>
    : Child<T, Step>
  : never

type Child<T, Step> = T extends null | undefined
  ? undefined
  : T extends List
    ? Item<T, Step>
    : [KeyFor<T, Step>] extends [never]
      ? Missing<Step> | Unlisted<T>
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

/** `object` says nothing of its keys, so it may have any. `{}`, which also takes a string, is read as having none. */
type Unlisted<T> = object extends T ? (string extends T ? never : [keyof T] extends [never] ? unknown : never) : never

/** A wide step may name any key, or stand for several steps, so nothing is known of what it finds. */
type Missing<Step> = IsWideKey<Step & PropertyKey> extends true ? unknown : undefined
