import { template } from 'hkt-land/template'
import { compile, versions } from '../support/compile'
import { range } from '../support/monads'
import { agreementProgram, mutants } from './agreement'
import { faultOf } from './support'

const placeholders = (count, rest, text = ' ') =>
  range(count)
    .map((index) => `${text}{{v${index}${rest}}}`)
    .join('')

test.each(versions)('TypeScript %s reads long sources, and agrees with the run time on more mutants', (version) => {
  const long = [
    placeholders(900, ''),
    placeholders(900, '#number|add(1)|toFixed(2)'),
    placeholders(900, "|replace('a', 'b')"),
    `${placeholders(899, '')}{{v0#date}}`,
    placeholders(10, '', 'x'.repeat(100_000)),
  ]
  expect(compile(agreementProgram([...long, ...mutants(1000, 2)]), { version })).toEqual({ status: 0, output: '' })
})

// At these sizes a quadratic step would take many minutes, and a recursive one would overflow the stack.
const many = 300_000
test.each([
  ['spaces inside a name', `{{a${' '.repeat(10 * many)}b}}`, 'expected a name'],
  ['braces', '{'.repeat(10 * many), 'it is never closed'],
  ['quotes', `{{${'"\'"'.repeat(many)}}}`, 'expected one quoted text'],
  ['keys in a path', `{{?${'a.'.repeat(many)}a}}`, undefined],
  ['operations', `{{a${'|trim'.repeat(many)}}}`, undefined],
  ['arguments', `{{a|trim(${','.repeat(many)})}}`, 'trim has too many arguments'],
  ['cases', `{{a|select(${range(many).map((label) => `${label}: x`)}, other: y)}}`, undefined],
  ['lines of placeholders', placeholders(many, '', '\n').replaceAll('{{', '{{?'), undefined],
  ['literals', "{{'a'}}".repeat(many), undefined],
])('a source of very many %s is read in one pass', (_, source, fault) => {
  expect(faultOf(() => template(source)({ a: source.includes('a.a') ? {} : 'x' }))).toBe(fault)
})
