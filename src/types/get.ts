import type { HasUnlistedKeys, IsAnyOrUnknown } from './support/shapes'
import type { FirstStep, KeyAt, MayFind, MayGoOn, PendingPath, PlainKeys } from './support/steps'

/**
 * The value at a path, or `undefined` if there is none. A path is text such as `a.b[0].c` or `a.b.0.c`, where the step
 * `number` means any item of a list, or it is a tuple of keys. One that is not literal, or that leads through
 * `unknown`, gives `unknown`.
 *
 * @example
 * Get<{ a: [{ b: 7 }] }, 'a[0].b'> // 7
 * Get<{ a?: { b: 7 }[] }, ['a', number, 'b']> // 7 | undefined
 */
// Most steps are plain keys, and take no more than a look-up.
// prettier-ignore
export type Get<T, P extends string | readonly PropertyKey[]> =
  T extends PendingPath<P> ? never
  : P extends `${infer Step extends PlainKeys<T>}.${infer Rest}` ? Get<T[Step], Rest>
  : P extends PlainKeys<T> ? T[P]
  : IsAnyOrUnknown<T> extends true ? T
  : P extends '' | readonly [] ? T
  : Take<T, P, FirstStep<T, P>>

// prettier-ignore
type Take<T, P, Steps> =
  Steps extends [infer Step, infer Rest extends string | readonly PropertyKey[]] ? Get<Child<T, Step>, Rest>
  : Steps extends [infer Step] ? (MayGoOn<P, Step> extends true ? unknown : Child<T, Step>)
  : unknown

type Child<T, Step> =
  KeyAt<T, Step> extends never
    ? true extends MayFind<T, Step> | HasUnlistedKeys<T>
      ? unknown
      : undefined
    : T[KeyAt<T, Step>]
