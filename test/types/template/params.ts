import { escapeHtml, template, type Template, type TemplateParams, type TemplateSource } from 'hkt-land/template'
import { exact, typeOf } from '../exact'

const inbox = template("<b>{{user.name}}</b>: {{n#number|plural(0: 'no mail', one: '# mail', other: '# mails')}}", {
  escape: escapeHtml,
})
typeOf(inbox).is<Template<{ user: { name: string }; n: number }>>()
typeOf(inbox.translate('{{n}}', { locale: 'de' })).is<typeof inbox>()
typeOf(inbox({ user: { name: 'Kim' }, n: 1 })).is<string>()
// @ts-expect-error n is a number
inbox({ user: { name: 'Kim' }, n: '1' })
// @ts-expect-error user is missing
inbox({ n: 1 })
// @ts-expect-error there is no such name
inbox({ user: { name: 'Kim' }, n: 1, m: 2 })
// @ts-expect-error the values are required
inbox()

exact<TemplateParams<''>, {}>()
exact<TemplateParams<"}} {{'{{a}}'}} {">, {}>()
exact<TemplateParams<'{{{a}}}'>, { a: string }>()
exact<TemplateParams<'{{\r\n\t a # date | toISOString\u00a0}}'>, { a: Date }>()
exact<
  TemplateParams<'{{größe#number}}{{data-id}}{{名前#boolean}}'>,
  { größe: number; 'data-id': string; 名前: boolean }
>()
exact<TemplateParams<`{{a|replace('}}', "{{b}}")}}{{c}}`>, { a: string; c: string }>()
exact<TemplateParams<'{{a.b.c}}{{a.b.d#number}}{{a.e}}'>, { a: { b: { c: string; d: number }; e: string } }>()

// A name or a parent is required if any use of it is.
exact<TemplateParams<'{{?a}}{{b}}'>, { a?: string | null | undefined; b: string }>()
exact<TemplateParams<'{{?a}}{{a}}'>, { a: string }>()
exact<TemplateParams<'{{?a.b}}'>, { a?: { b?: string | null | undefined } | null | undefined }>()
exact<TemplateParams<'{{?a.b}}{{a.c}}'>, { a: { b?: string | null | undefined; c: string } }>()
template('{{?a}}')()
template('text')()

// Sources that the compiler cannot read, and unions.
declare const unread: string
typeOf(template(unread)).is<Template<Record<string, unknown>>>()
exact<TemplateParams<`Hi ${string}`>, Record<string, unknown>>()
exact<TemplateParams<'{{a}}' | `Hi ${string}`>, Record<string, unknown>>()
declare const either: '{{a}}' | '{{?a}} {{b#number}}'
typeOf(template(either)).is<Template<{ a: string; b: number }>>()
exact<TemplateParams<'{{a}}' | '{{a#number}}'>, { a: never }>()
declare const halfSound: '{{a}}' | '{{a|iso}}'
// @ts-expect-error one of the two is faulty
template(halfSound)

// Generic code.
const html = <T extends string>(source: TemplateSource<T>) => template(source, { escape: escapeHtml })
typeOf(html('{{a#number}}')).is<Template<{ a: number }>>()
// @ts-expect-error the wrapper checks its source too
html('{{a|iso}}')
export const renderAll = <P>(each: Template<P>, rows: P[]) => rows.map((row) => each(row))

export const needsLess: Template<{ a: string; b: string }> = template('{{a}}')
// @ts-expect-error it needs more than it would be given
export const needsMore: Template<{ a: string }> = template('{{a}}{{b}}')
