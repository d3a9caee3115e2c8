import * as combinators from 'hkt-land/parse'
import { complaintsAbout, grammarCases, patternCases } from './agreement'
import { built, randomGrammars } from './random-grammars'
import { reference, referenceParse } from './reference'

test('the run-time machine agrees with a plain recursive parser on random grammars, and never throws', () => {
  const seen = { matched: 0, failed: 0, refused: 0 }
  for (const { source, inputs } of randomGrammars(500, 1)) {
    let part
    try {
      part = built(source, combinators)
    } catch (error) {
      expect(error.message).toMatch(/^rule '[xy]' is left-recursive$/)
      seen.refused++
      continue
    }
    const plain = built(source, reference)
    const results = inputs.map((input) => combinators.parse(part, input))
    const show = (all) => all.map((result, index) => JSON.stringify([source, inputs[index], result])).join('\n')
    expect(show(results)).toBe(show(inputs.map((input) => referenceParse(plain, input))))
    for (const { ok } of results) seen[ok ? 'matched' : 'failed']++
  }
  expect(Math.min(seen.matched / 1000, seen.failed / 1000, seen.refused / 20)).toBeGreaterThan(1)
})

test('the type-level machine agrees with the run-time one on random grammars', () => {
  expect(complaintsAbout(grammarCases(150, 2), '7')).toEqual([])
})

test('Strings.Matches agrees with RegExp on random patterns', () => {
  expect(complaintsAbout(patternCases(200, 3), '7')).toEqual([])
})

test('a disagreement is reported', () => {
  expect(complaintsAbout([`exact<Parse<'a', 'a'>, { ok: true; value: 'b' }>()`], '7')).toHaveLength(1)
})
