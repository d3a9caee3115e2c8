// A typed email in two languages. The compiler checks the English; the German is a file, checked when it is loaded.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { escapeHtml, template } from 'hkt-land/template'
import { exact } from './support/exact'

const english = {
  subject: template('Your order {{order.id|toUpper}}'),
  body: template(
    `<p>Dear {{customer}},</p>
<p>{{order.parcels#number|plural(one: 'A parcel has', other: '# parcels have')}} been on the way since {{order.sent#date|mmddyyyy(/)}}. {{?note}}</p>`,
    { escape: escapeHtml },
  ),
}

type Email = typeof english

const load = (locale: string): Email => {
  // Unlike `JSON.parse`, a TextDecoder takes the byte-order mark that some editors write.
  const file = new TextDecoder().decode(readFileSync(new URL(`support/order-email.${locale}.json`, import.meta.url)))
  const { subject, body } = JSON.parse(file)
  return { subject: english.subject.translate(subject, { locale }), body: english.body.translate(body, { locale }) }
}

exact<
  Parameters<Email['body']>[0],
  { customer: string; order: { parcels: number; sent: Date }; note?: string | null | undefined }
>()

const write = ({ subject, body }: Email, parcels: number): string => {
  const values = { customer: 'Black & <White>', order: { id: 'a17', parcels, sent: new Date(2025, 2, 4) } }
  return `${subject(values)}\n${body(values)}`
}

const german = load('de')

assert.equal(
  write(english, 1),
  'Your order A17\n<p>Dear Black &amp; &lt;White&gt;,</p>\n<p>A parcel has been on the way since 3/4/2025. </p>',
)
assert.equal(
  write(german, 1200),
  'Ihre Bestellung A17\n<p>Hallo Black &amp; &lt;White&gt;,</p>\n<p>1.200 Pakete sind seit dem 4.3.2025 unterwegs. </p>',
)

// @ts-expect-error a translation needs the same values
assert.throws(() => german.subject({ order: {} }), /order.id is missing/)
assert.throws(() => english.body.translate('Hallo,\n{{kunde}}'), {
  message: 'Error in {{kunde}}: the original has no kunde (line 2, column 1)',
})

console.log(write(german, 2))
