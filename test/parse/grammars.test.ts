// The grammars of the examples, against the parsers that they follow.
import fc from 'fast-check'
import * as graphql from 'graphql'
import { parse } from 'hkt-land/parse'
import { executable } from '../../examples/grammars/graphql'
import { json } from '../../examples/grammars/json'

const orNothing = (read) => {
  try {
    return { value: read() }
  } catch {
    return undefined
  }
}

/** The text, or the text with a few characters replaced. */
const damaged = (texts, units) =>
  fc
    .tuple(texts, fc.nat(), fc.nat(2), fc.constantFrom('', ...units))
    .map(([text, at, length, unit]) => text.slice(0, at % text.length) + unit + text.slice((at % text.length) + length))

const seeded = { seed: 1, numRuns: 1000 }

test('the grammar of JSON gives what JSON.parse gives, and refuses what it refuses', () => {
  const escaped = (text) => text.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const value = fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 })
  const written = fc
    .tuple(value, fc.constantFrom('', '\t', ' \r'))
    .map(([each, gap]) => JSON.stringify(each, null, gap))
  const texts = fc.oneof(written, written.map(escaped))
  const examples = ['{"__proto__":{"a":1},"b":1,"b":2}', '"\\ud83d\\uDE00\\ud800\\/"', '-0', '1E+400', '01', '"\t"', '']
  const agrees = (text) => {
    const result = parse(json, text)
    expect(result.ok ? { value: result.value } : undefined).toEqual(orNothing(() => JSON.parse(text)))
  }
  examples.forEach(agrees)
  fc.assert(fc.property(fc.oneof(texts, damaged(texts, '"\\u,:[]{}0-.e \n\0\xa0')), agrees), seeded)
})

test('the grammar of GraphQL accepts the executable documents that graphql-js accepts', () => {
  const documents = [
    '\ufeff{ a, b: c(d: $e, f: [1, -2.5e+3, "g\\n\\u00e9\\u{1F600}", null], h: {i: true, j: K}) @l(m: false) { n } } # o',
    'query A($b: [C!]! = [{d: 0}] @e(f: 1), $g: H) @i { ...J @k ... on L { m } ... @n { o } ... { p } }',
    'mutation { a(b: """c " "" \\""" \\d\n""", e: "", f: [], g: {}) } subscription A { on query }',
    'fragment A on B @c { __typename, ...one }',
  ]
  const isExecutable = (text) =>
    orNothing(() => graphql.parse(text))?.value.definitions.every(graphql.isExecutableDefinitionNode) ?? false
  expect(documents.filter((text) => !parse(executable, text).ok)).toEqual([])
  const agrees = (text) => parse(executable, text).ok === isExecutable(text)
  fc.assert(
    fc.property(damaged(fc.constantFrom(...documents), [...'"\\$@:!=.,#(){}[] \n-x', ' on ', '"""']), agrees),
    seeded,
  )
})
