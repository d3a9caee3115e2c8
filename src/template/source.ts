import type { OnceKnown } from '../types/support/once-known'
import type { BuiltInSchema } from './built-ins/index'
import type { Report } from './report/report'
import type { Clashes, Use } from './syntax/paths'
import type { UsesOf, ValuesOf } from './values'

/** How a fault is shown. With none it is a sentence; 1 to 3 mark more and more of the source; 0 accepts any source. */
export type Verbosity = 0 | 1 | 2 | 3

/**
 * The values that a source needs, nested by path. A union of sources needs the values of all, and a source that the
 * compiler cannot read takes any record.
 */
export type TemplateParams<T extends string, S = BuiltInSchema> = Analysis<T, S, undefined>[OnceKnown<T, { params: 0 }>]

/**
 * `T` if it is a sound source, and otherwise its fault or its completions. Give this type to the parameter of a function
 * that passes a source on: `<T extends string>(source: TemplateSource<T>) => template(source)`.
 */
export type TemplateSource<
  T extends string,
  S = BuiltInSchema,
  V extends Verbosity | undefined = undefined,
> = T extends unknown
  ? V extends 0
    ? T
    : IsSound<T, S> extends true
      ? T
      : NoInfer<Analysis<T, S, V>[OnceKnown<T, { report: 0 }>]>
  : never

/** A source with its schema, for {@link RebuildTemplateString} to read. */
export interface ValidateTemplate<T extends string, S = BuiltInSchema> {
  readonly source: T
  readonly schema: S
}

/** The source if it is sound, and otherwise what verbosity `V` shows of it: at 0, `string`. */
export type RebuildTemplateString<Validated extends ValidateTemplate<string, unknown>, V extends Verbosity = 3> =
  Validated extends ValidateTemplate<infer T, infer S>
    ? V extends 0
      ? IsSound<T, S> extends true
        ? T
        : string
      : TemplateSource<T, S, V>
    : never

/**
 * The parser, out of the compiler's sight while `T` is a type variable. To compare generic types it would otherwise walk
 * every branch, for millions of instantiations. A member is worked out only when read, so a sound source has no report.
 */
interface Analysis<in out T extends string, in out S, in out V> {
  isSound: IsLiteral<T> extends true ? HasNoFault<UsesOf<T, S>> : true
  params: IsLiteral<T> extends true ? ValuesOf<T, S> : Record<string, unknown>
  // `Exclude` refuses a source that happens to read as its own report.
  report: Exclude<Report<T, S, V>, T>
  [whileUnknown: string | symbol]: unknown
}

type IsSound<T extends string, S> = Analysis<T, S, undefined>[OnceKnown<T, { isSound: 0 }>]

type IsLiteral<T extends string> = T extends unknown ? ({} extends Record<T, 0> ? false : true) : never

type HasNoFault<Uses extends Use> = Uses['fault'] | Clashes<Uses> extends never ? true : false
