import type { AsNumber, Printed } from './shapes'

/** `a[0].b` as `a.0.b`. */
export type Dotted<Path> = Path extends `${infer Before}[${infer Index}]${infer After}`
  ? Dotted<Before extends '' ? `${Index}${After}` : `${Before}.${Index}${After}`>
  : Path

/**
 * A dotted path as `[step]` or `[step, rest]`. A key of `T` that has a dot or a bracket in it counts as one step,
 * and is preferred.
 */
export type FirstStep<T, Path> = [OddStep<OddKeys<T>, Path>] extends [never]
  ? Path extends `${infer Step}.${infer Rest}`
    ? [Step, Rest]
    : [Path]
  : OddStep<OddKeys<T>, Path>

type Odd = `${string}.${string}` | `${string}[${string}`

type OddKeys<T> = Extract<keyof T, Odd>

/** The string keys of T, provided that a path can be cut at its first dot: no key, named or not, has one in it. */
export type PlainKeys<T> = (T extends unknown ? keyof T & Odd : never) extends never ? keyof T & string : never

type OddStep<Key, Path> = Key extends string
  ? Path extends Dotted<Key>
    ? [Key]
    : Path extends `${Dotted<Key> & string}.${infer Rest}`
      ? [Key, Rest]
      : never
  : never

/** The steps that mean any item of a list. */
export type IsAnyItem<Step> = Step extends 'number'
  ? true
  : `${number}` extends Step
    ? true
    : number extends Step
      ? true
      : false

/** A step as an index into a list: `never` unless it is a whole number, zero or more. */
export type IndexOf<Step> = Step extends string | number
  ? `${Step}` extends `-${string}`
    ? never
    : `${Step}` extends `${bigint}`
      ? AsNumber<`${Step}`>
      : never
  : never

/** The key of T that a step names, or `never`. A number or an enum member is named by the text that it prints. */
export type KeyFor<T, Step> = [KeyPrinting<keyof T, Step>] extends [never]
  ? Step extends keyof T
    ? Step
    : Extract<IsAnyItem<Step> extends true ? number : AsNumber<Step>, keyof T>
  : KeyPrinting<keyof T, Step>

type KeyPrinting<Key, Step> = Key extends string | number
  ? [`${Key}`, Printed<Step>] extends [Printed<Step>, `${Key}`]
    ? Key
    : never
  : never
