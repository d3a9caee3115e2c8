import type { Primitive } from './basics'
import type { Fields, NamedKeys, Printed, WideKeys } from './support/keys'
import type { Pending } from './support/pending'
import type { HasUnlistedKeys, List } from './support/shapes'
import type { FirstStep, KeyAt, MayFind, PendingPath } from './support/steps'

/** What each member of T says of a path: `'yes'`, `'perhaps'` for a wide step, or nothing. */
// prettier-ignore
type Search<T, P> =
  unknown extends T ? 'yes'
  : T extends unknown ? (HasUnlistedKeys<T> extends true ? 'yes' : SearchBelow<T, FirstStep<T, P>>)
  : never

// prettier-ignore
type SearchBelow<T, Steps> =
  Steps extends [infer Step, ...infer Later]
    ? [KeyAt<T, Step>] extends [never] ? (MayFind<T, Step> extends true ? 'perhaps' : never)
      : Later extends [infer Rest] ? Search<T[KeyAt<T, Step>], Rest>
      : 'yes'
    : 'perhaps'

type Verdict<Answers> = 'yes' extends Answers ? true : 'perhaps' extends Answers ? boolean : false

/** The keys of a tuple path may be unions, and each path that they stand for is judged alone. */
type EachPath<P> = P extends readonly [infer Step, ...infer Rest]
  ? Step extends unknown
    ? [Step, ...Extract<EachPath<Rest>, List>]
    : never
  : P

type Judged<T, P> = P extends unknown ? (P extends '' | readonly [] ? true : Verdict<Search<T, P>>) : never

/**
 * Whether some member of T has each step of a path, which is written as for `Get`. Below `any` and `unknown` it is
 * `true`. For a path that is too wide to tell it is `boolean`.
 *
 * @example
 * HasPath<{ a?: { b: undefined } }, 'a.b'> // true
 * HasPath<{ a?: { b: undefined } }, ['a', 'c']> // false
 */
export type HasPath<T, P extends string | readonly PropertyKey[]> = P extends
  PendingPath<P> | Pending<Judged<T, EachPath<P>>>
  ? never
  : Judged<T, EachPath<P>> & boolean

/** The steps that could come next. A primitive's methods are not offered. */
type NextSteps<T> = T extends Primitive ? never : NamedKeys<Fields<T>> | WideKeys<Fields<T>>

type Found<T, Step> = T extends unknown ? ([KeyAt<T, Step>] extends [never] ? never : [T[KeyAt<T, Step>]]) : never

/** The steps of P that some member has, with each step that could follow them. */
// prettier-ignore
type Corrections<T, P, Good extends unknown[] = []> =
  FirstStep<T, P> extends infer Steps
    ? Steps extends [infer Step, infer Rest]
      ? [Found<T, Step>] extends [never] ? Continued<Good, NextSteps<T>>
        : Corrections<Found<T, Step>[0], Rest, [...Good, Step]>
      : Continued<Good, NextSteps<T>>
    : never

type Continued<Good extends unknown[], Next> = [Next] extends [never]
  ? Good
  : Next extends unknown
    ? [...Good, Next]
    : never

type Joined<Steps> = Steps extends [infer Step, ...infer Later]
  ? Later extends []
    ? Printed<Step>
    : `${Printed<Step>}.${Joined<Later>}`
  : ''

/** A correction such as `list.${number}` would let `list.-1` in after all, and so is left out. */
type Refusing<P, Paths> = Paths extends unknown ? (P extends Paths ? never : Paths) : never

type Suggestions<T, P> = Refusing<
  P,
  [P] extends [string]
    ? Joined<Corrections<T, P>>
    : P extends unknown[]
      ? Corrections<T, P>
      : Readonly<Corrections<T, P>>
>

/**
 * P, if T has that path. Otherwise its good steps with each one that could come next, which the editor offers and an
 * error lists. It follows P and never lists `Paths`, so it suits recursive types, and P can be inferred through it:
 * `<T, const P extends string>(object: T, path: ValidPath<T, P>) => Get<T, P>`.
 *
 * @example
 * ValidPath<{ a: { b: 1; c: 2 } }, 'a.b'> // 'a.b'
 * ValidPath<{ a: { b: 1; c: 2 } }, 'a.x.y'> // 'a.b' | 'a.c'
 */
// prettier-ignore
export type ValidPath<T, P extends string | readonly PropertyKey[]> =
  P extends Pending<HasPath<T, P>> ? never
  : [T] extends [never] ? never
  : HasPath<T, P> extends true ? P
  : Suggestions<T, P>
