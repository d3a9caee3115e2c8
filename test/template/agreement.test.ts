import { template } from 'hkt-land/template'
import { compile } from '../support/compile'
import { agreementProgram, mutants } from './agreement'
import { faults } from './faults'
import { errorOf, faultOf } from './support'

test.each(faults)('%j: %s', (source, fault) => expect(faultOf(() => template(source))).toBe(fault))

test('the compiler and the run time find the same fault, or the same values', () => {
  const sources = mutants(1000, 1)
  const refused = sources.filter((source) => errorOf(() => template(source)))
  expect(refused.length).toBeGreaterThan(400)
  expect(sources.length - refused.length).toBeGreaterThan(100)
  const program = agreementProgram([...faults.map(([source]) => source), ...sources])
  expect(compile(program, { version: '7' })).toEqual({ status: 0, output: '' })
})

test('both take the same characters for spaces', () => {
  const candidates = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter((character) =>
    /[\s\p{Z}\x85\u180e\u200b]/u.test(character),
  )
  const sources = candidates.flatMap((space) => [`{{${space}a${space}}}`, `{{a${space}b}}`])
  expect(compile(agreementProgram(sources), { version: '7' })).toEqual({ status: 0, output: '' })
})
