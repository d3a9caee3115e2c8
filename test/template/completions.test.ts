import { join } from 'node:path'
import { builtInTemplateSchema } from 'hkt-land/template'
import { outputOf } from '../support/run'

test('the language service offers whole sources at a ?', () => {
  const expected = {
    '{{a|?}}': Object.keys(builtInTemplateSchema.string)
      .map((key) => `{{a|${key}}}`)
      .sort(),
    'Hi {{a|pad?}} {{b}}': ['Hi {{a|padEnd}} {{b}}', 'Hi {{a|padStart}} {{b}}'],
    '{{a|length|toF?}}': ['{{a|length|toFixed}}'],
    '{{a#?}}': ['{{a#boolean}}', '{{a#date}}', '{{a#number}}', '{{a#string}}'],
  }
  const output = outputOf(process.execPath, [join(__dirname, 'completions.cjs'), JSON.stringify(Object.keys(expected))])
  expect(JSON.parse(output)).toEqual(Object.values(expected))
})
