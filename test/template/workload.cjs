const builder = `import { templateBuilder, typeSchemaBuilder } from 'hkt-land/template'
const types = typeSchemaBuilder({})
  .addType('string', { isDefault: true, parseValue: (s: string) => s, validator: (x: string) => typeof x === 'string' })
  .addType('number', { parseValue: (s: string) => Number(s), validator: (x: number) => typeof x === 'number' })
  .addType('date', { parseValue: (s: string) => new Date(s), validator: (x: Date) => x instanceof Date })
  .build()
const { templateFn: template } = templateBuilder(types, {}, 3)
  .add('string', (b) => b
    .addOperation({ key: 'toUpper', args: [], operation: (s) => s.toUpperCase() })
    .addOperation({ key: 'toLower', args: [], operation: (s) => s.toLowerCase() })
    .addOperation({ key: 'trim', args: [], operation: (s) => s.trim() })
    .addOperation({ key: 'slice', args: [{ key: 'start', type: 'number' }, { key: 'end', type: 'number' }], operation: (s, a) => s.slice(a.start, a.end) }))
  .add('number', (b) => b
    .addOperation({ key: 'add', args: [{ key: 'value', type: 'number' }], returnType: 'number', operation: (n, a) => n + a.value })
    .addOperation({ key: 'toFixed', args: [{ key: 'digits', type: 'number' }], operation: (n, a) => n.toFixed(a.digits) }))
  .add('date', (b) => b.addOperation({ key: 'toISOString', args: [], operation: (d) => d.toISOString() }))
  .build()`

const builtIn = `import { template } from 'hkt-land/template'`

// NAME stands for a name that no other placeholder has, so that the compiler's cache does not flatter the result.
const placeholders = [
  ['NAME', `'a'`],
  ['NAME#number', '1'],
  ['NAME', `'a'`],
  ['NAME|toUpper', `'a'`],
  ['NAME', `'a'`],
  ['NAME#number|toFixed(2)', '1'],
  ['?NAME', `'a'`],
  ['NAME#date|toISOString', 'new Date()'],
  ['NAME', `'a'`],
  ['NAME|trim|toLower|slice(0,8)', `'a'`],
]

/** 100 templates of one to five placeholders, 300 in all, each rendered once. */
const hundredTemplates = (setup) => {
  let used = 0
  const calls = Array.from({ length: 100 }, (_, index) => {
    const parts = Array.from({ length: 1 + (index % 5) }, () => [`v${used}`, ...placeholders[used++ % 10]])
    const source = parts.map(([name, inside]) => `Some words, {{${inside.replace('NAME', name)}}}`).join(' ')
    return `output.push(template('${source}.')({ ${parts.map(([name, , value]) => `${name}: ${value}`).join(', ')} }))`
  })
  return [setup, 'export const output: string[] = []', ...calls].join('\n')
}

const longTemplate = `${builtIn}
template('${Array.from({ length: 900 }, (_, index) => `{{v${index}|trim}}`).join(' ')}')`

module.exports = { longTemplate, withBuilder: hundredTemplates(builder), withBuiltIns: hundredTemplates(builtIn) }
