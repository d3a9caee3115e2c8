import type { Nullish } from '../basics'
import type { AsNumber, IsWideKey, Positions, Printed } from './keys'
import type { Pending } from './pending'
import type { List } from './shapes'

/** `Pending` for a path, and for the keys of one that is a tuple. */
export type PendingPath<P> = P extends List ? Pending<P[number]> : never

/** `a[0].b` as `a.0.b`. */
export type Dotted<P> = P extends `${infer Before}[${infer Index}]${infer After}`
  ? Dotted<Before extends '' ? `${Index}${After}` : `${Before}.${Index}${After}`>
  : P

type Odd = `${string}.${string}` | `${string}[${string}`

/** The string keys of T, provided that a path can be cut at its first dot: no key, named or not, has one in it. */
export type PlainKeys<T> = keyof T & Odd extends never ? keyof T & string : never

/** Whether a path has no steps, and so leads to T itself. */
export type IsEmptyPath<T, P> = P extends Exclude<'', keyof T> ? true : false

/**
 * A path that is not empty, as `[step]` or `[step, rest]`. In text, a key of T that has a dot or a bracket in it counts
 * as one step, and is preferred. A list of unknown length gives `[]`.
 */
// prettier-ignore
export type FirstStep<T, P> =
  P extends readonly [infer Step, ...infer Rest]
    ? (Step extends unknown ? (Rest extends [] ? [Step] : [Step, Rest]) : never)
  : P extends List ? []
  : FirstTextStep<T, Dotted<P>>

// prettier-ignore
type FirstTextStep<T, P, OddSteps = OddStep<Extract<keyof T, Odd>, P>> =
  [OddSteps] extends [never]
    ? P extends `${infer Step}.${infer Rest}` ? [Meaning<T, Step>, Rest] : [Meaning<T, P>]
    : OddSteps

type OddStep<Key, P> = Key extends string
  ? P extends Dotted<Key>
    ? [Key]
    : P extends `${Dotted<Key> & string}.${infer Rest}`
      ? [Key, Rest]
      : never
  : never

/** In text, the word `number` means any item, unless it is a key or there are no items. */
type Meaning<T, Step> = Step extends Exclude<'number', keyof T> ? (number extends keyof T ? `${number}` : Step) : Step

/** Whether the last step of some text may be several steps, as `string` and `data-${string}` may. */
export type MayGoOn<P, Step> = P extends string ? (`${Step & string}.x` extends Step ? true : false) : false

/** The steps that mean any item of a list. */
export type IsAnyItem<Step> = `${number}` extends Step ? true : number extends Step ? true : false

/** A step as an index into a list: `never` unless it is a whole number, zero or more. */
export type IndexOf<Step> = Step extends string | number
  ? `${Step}` extends `-${string}`
    ? never
    : `${Step}` extends `${bigint}`
      ? AsNumber<`${Step}`>
      : never
  : never

/** The key of a record that a step names, or `never`. A number or an enum member is named by its text. */
export type KeyFor<T, Step> = [KeyPrinting<keyof T, Step>] extends [never]
  ? Step extends keyof T
    ? Step
    : Extract<IsAnyItem<Step> extends true ? number : AsNumber<Step>, keyof T> | Extract<Printed<Step>, keyof T>
  : KeyPrinting<keyof T, Step>

type KeyPrinting<Key, Step> = Key extends string | number
  ? [`${Key}`, Printed<Step>] extends [Printed<Step>, `${Key}`]
    ? Key
    : never
  : never

// prettier-ignore
type ItemFor<T extends List, Step> =
  IsAnyItem<Step> extends true ? (string extends Step ? never : number)
  : [IndexOf<Step>] extends [never] ? Extract<Step, Exclude<keyof T, number>>
  : number extends T['length'] ? IndexOf<Step>
  : Extract<Printed<Step>, Positions<T>>

/** The key that a step names in one member of a union, or `never`. */
export type KeyAt<T, Step> = (T extends Nullish ? never : T extends List ? ItemFor<T, Step> : KeyFor<T, Step>) & keyof T

/** Whether a step that names no key might find one all the same, since it is wide. */
export type MayFind<T, Step> = T extends Nullish ? false : IsWideKey<Step & PropertyKey>
