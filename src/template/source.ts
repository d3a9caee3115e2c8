import type { BuiltInSchema } from './built-ins/index'
import type { IsLiteral, Readings, UsesOf } from './params'
import type { Report } from './report/report'
import type { Clashes } from './syntax/paths'

/** How a fault is shown. With none it is a sentence; 1 to 3 mark more and more of the source; 0 accepts any source. */
export type Verbosity = 0 | 1 | 2 | 3

// The first test waits for every argument, so that declarations of generic code show this name and no inner one.
/**
 * `T` if it is a sound source, and otherwise its fault or its completions. Give this type to the parameter of a function
 * that passes a source on: `<T extends string>(source: TemplateSource<T>) => template<T>(source)`.
 */
export type TemplateSource<T extends string, S = BuiltInSchema, V extends Verbosity | undefined = undefined> = [
  T,
  S,
  V,
] extends [unknown, unknown, unknown]
  ? V extends 0
    ? T
    : Checked<T, S, V>
  : never

// Only a faulty source pays for a report. `Exclude` refuses one that happens to read as its own report.
type Checked<T extends string, S, V> = T extends unknown
  ? IsSound<T, S> extends true
    ? T
    : NoInfer<Exclude<Report<T, S, V>, T>>
  : never

type IsSound<T extends string, S> =
  IsLiteral<T> extends true ? ([Readings<T, S>['fault'] | Clashes<UsesOf<T, S>>] extends [never] ? true : false) : true

/** A source with its schema, for {@link RebuildTemplateString} to read. */
export interface ValidateTemplate<T extends string, S = BuiltInSchema> {
  readonly source: T
  readonly schema: S
}

/** The source if it is sound, and otherwise what verbosity `V` shows of it: at 0, `string`. */
export type RebuildTemplateString<Validated extends ValidateTemplate<string, unknown>, V extends Verbosity = 3> = [
  Validated,
  V,
] extends [ValidateTemplate<infer T, infer S>, unknown]
  ? V extends 0
    ? IsSound<T, S> extends true
      ? T
      : string
    : Checked<T, S, V>
  : never
