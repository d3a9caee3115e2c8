import { builtInTemplateSchema, type BuiltInSchema } from './built-ins/index'
import { templateFnOf, type TemplateFn } from './template'

/**
 * Makes a template with the built-in types and operations. The compiler checks the source, and infers the values:
 *
 * ```ts
 * const inbox = template("{{user.name}} has {{n#number|plural(one: '# mail', other: '# mails')}}")
 * inbox({ user: { name: 'Kim' }, n: 1200 }) // Kim has 1,200 mails
 * ```
 */
export const template: TemplateFn<BuiltInSchema> = templateFnOf(builtInTemplateSchema)
