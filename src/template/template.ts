import { failAt } from './error'
import { raw, rendererOf } from './render'
import type { Schema } from './schema'
import type { TemplateParams, TemplateSource, Verbosity } from './source'
import { claim, type PathTree } from './syntax/paths'
import { readPlaceholder } from './syntax/placeholder'
import { next } from './syntax/scan'

/** The settings of a template. */
export interface TemplateOptions {
  /** For `format`, `plural`, `ordinal` and your own operations. The default is `'en'`. */
  readonly locale?: string | undefined
  /** Gets the final text of each placeholder whose last operation is not `raw`. */
  readonly escape?: ((text: string) => string) | undefined
}

/** A template that needs the values `P`. Call it to render it. */
export interface Template<P> {
  (...values: {} extends P ? [values?: P] : [values: P]): string
  readonly source: string
  /** One for each dotted name, in the order of first use. */
  readonly parameters: readonly { readonly name: string; readonly type: string; readonly optional: boolean }[]
  /**
   * Another source for the same values, checked against the original at run time. Each name inherits its type and its
   * `?`. `escape` is kept, and so is the locale unless one is given.
   */
  readonly translate: (source: string, options?: { readonly locale?: string | undefined }) => Template<P>
}

/** Makes templates for the schema `S`, and shows their faults at verbosity `V`. */
export interface TemplateFn<in out S, in out V extends Verbosity | undefined = undefined> {
  <T extends string>(source: TemplateSource<T, S, V>, options?: TemplateOptions): Template<TemplateParams<T, S>>
}

/** What a template says of one dotted name, over all its uses. */
interface Parameter {
  readonly type: string
  readonly optional: boolean
  readonly isRaw: boolean
}

const compile = (
  schema: Schema,
  source: unknown,
  { locale = 'en', escape }: TemplateOptions = {},
  original?: ReadonlyMap<string, Parameter>,
): Template<unknown> => {
  if (typeof source !== 'string') throw new TypeError('A template must be a string')
  if (escape && typeof escape !== 'function') throw new TypeError('escape must be a function')
  if (locale !== 'en') Intl.getCanonicalLocales(locale)

  // A byte-order mark belongs to the file, and is neither output nor a column.
  const text = source.replace(/^\ufeff/, '')
  // In a translation from UTF-16 that was read as UTF-8 no placeholder would be found, and garbage would be output.
  const misread = original ? text.indexOf('{\0{') : -1
  if (misread >= 0) failAt(text, misread, misread + 3)('the file is UTF-16, and was read as UTF-8')

  const parameters = new Map<string, Parameter>()
  const paths: PathTree = new Map()
  const parts: { readonly before: string; readonly render: (values: unknown) => string }[] = []
  let pending = ''
  let from = 0
  for (let found; (found = next(text, from));) {
    const [start, end, fail] = found
    const inherited = (path: string) => original && (original.get(path) ?? fail(`the original has no ${path}`))
    const placeholder = readPlaceholder(text.slice(start + 2, end - 2), schema, inherited, fail)
    pending += text.slice(from, start)
    from = end
    if (typeof placeholder === 'string') {
      pending += placeholder
      continue
    }

    const { path, type, optional, calls } = placeholder
    const isRaw = calls.at(-1)?.operation === raw
    if (isRaw && inherited(path)?.isRaw === false) fail(`the original does not mark ${path} raw`)
    claim(paths, path.split('.'), type, fail)
    const earlier = parameters.get(path) ?? { optional, isRaw }
    parameters.set(path, { type, optional: optional && earlier.optional, isRaw: isRaw || earlier.isRaw })
    parts.push({ before: pending, render: rendererOf(placeholder, { locale }, isRaw ? undefined : escape, fail) })
    pending = ''
  }
  pending += text.slice(from)

  return Object.assign(
    (values?: unknown) => {
      let output = ''
      for (const { before, render } of parts) output = output + before + render(values)
      return output + pending
    },
    {
      source,
      parameters: Array.from(parameters, ([name, { type, optional }]) => ({ name, type, optional })),
      translate: (translation: string, options?: TemplateOptions) =>
        compile(schema, translation, { locale: options?.locale ?? locale, escape }, original ?? parameters),
    },
  )
}

/** The function that makes templates for a schema. */
export const templateFnOf =
  <S extends Schema>(schema: S): TemplateFn<S> =>
  (source, options) =>
    compile(schema, source, options)
