import fc from 'fast-check'
import { template } from 'hkt-land/template'
import { errorOf } from './support'

const sound = [
  'Hi {{name}}, {{?user.first|trim|toUpper}} {{ user.age # number | add( 1 ) | toFixed(0) }}',
  '{{n#number|plural(0: \'no, mail\', one: "# mail", other: # mails)}} and {{n#number}}',
  `{{'{{'}}{{{a}}} {{a|replace('}}', "|'")|slice(-1,1e1)}}`,
  '{{ok#boolean|and(false)|select(true: yes, false: no)}}\r\n{{d#date|mmddyyyy(/)|length}}',
  '{{a.b}}{{a.c#date}}{{ab#number}}{{?a.b|select(x: y, other: z)}}',
]

const pieces = [...'{}{}\'"|#?(),:. \n\u00a0\\a1-é😀', '{{', '}}', '|trim', '#number', '{{a}}', 'other:', '.b', '']
const edit = fc.record({ at: fc.nat(), removed: fc.constantFrom(0, 0, 1, 1, 3), added: fc.constantFrom(...pieces) })

const edited = (characters, { at, removed, added }) => characters.toSpliced(at % characters.length, removed, added)

/** Sound sources, and distinct ones made from them by a few small edits. */
export const mutants = (count, seed) => {
  const drawn = fc.tuple(fc.constantFrom(...sound), fc.array(edit, { minLength: 1, maxLength: 3 }))
  const made = fc.sample(fc.noBias(drawn), { numRuns: count, seed })
  return [...new Set([...sound, ...made.map(([source, edits]) => edits.reduce(edited, [...source]).join(''))])]
}

const quoted = JSON.stringify

/** The type that `parameters` describe. */
const valuesType = (parameters) => {
  const members = [...new Set(parameters.map(({ path }) => path[0]))].map((key) => {
    const below = parameters
      .filter(({ path }) => path[0] === key)
      .map((each) => ({ ...each, path: each.path.slice(1) }))
    const type = below[0].path.length > 0 ? valuesType(below) : below[0].type.replace('date', 'Date')
    return below.every(({ optional }) => optional) ? `${quoted(key)}?: ${type} | null` : `${quoted(key)}: ${type}`
  })
  return `{ ${members.join('; ')} }`
}

/** What the run time makes of a source, as a line that compiles only if the compiler makes the same of it. */
const claimAbout = (source) => {
  const error = errorOf(() => template(source))
  if (!error) {
    const parameters = template(source).parameters.map((each) => ({ ...each, path: each.name.split('.') }))
    return `typeOf(template(${quoted(source)})).is<Template<${valuesType(parameters)}>>()`
  }
  // A `?` may ask for completions, which stand in place of the sentence.
  if (/[#|][^]*\?/.test(error.placeholder)) return `/* @ts-expect-error */\ntemplate(${quoted(source)})`
  return `exact<TemplateSource<${quoted(source)}>, ${quoted(error.message.replace(/ \(line .*\)$/, ''))}>()`
}

export const agreementProgram = (sources) => ({
  'agreement.ts': [
    `import { template, type Template, type TemplateSource } from 'hkt-land/template'`,
    `import { exact, typeOf } from '../../test/types/exact'`,
    ...sources.map(claimAbout),
  ].join('\n'),
})
