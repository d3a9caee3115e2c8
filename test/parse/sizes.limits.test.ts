import { compile } from '../support/compile'
import { complaintsAbout, grammarCases, patternCases } from './agreement'
import * as inputs from './inputs.cjs'

const grammars = [
  `import { arithmetic } from '../../examples/grammars/arithmetic'`,
  `import { executable, schema } from '../../examples/grammars/graphql'`,
  `import { json } from '../../examples/grammars/json'`,
]
const parsing = (part, text) => `parse(${part}, ${JSON.stringify(text)})`
const has = (expression, type) => `{ const value = ${expression}; exact<typeof value, ${type}>() }`
const times = (count, item) => Array.from({ length: count }, (_, index) => item(index))
const expectToCompile = (lines, version = '7') => expect(complaintsAbout([...grammars, ...lines], version)).toEqual([])

test.each([
  ['json', 'json', 65],
  ['schema', 'schema', 80],
  ['arithmetic', 'arithmetic', 115],
  ['query', 'executable', 90],
])('30,000 characters of %s are exact, and within their cost', (kind, part, most) => {
  const text = inputs[kind](30_000)
  const program = [
    `import { parse } from 'hkt-land/parse'`,
    ...grammars,
    `export const ok: true = ${parsing(part, text)}.ok`,
  ]
  const flags = ['--extendedDiagnostics', '--singleThreaded']
  const { status, output } = compile({ 'cost.ts': program.join('\n') }, { version: '7', flags })
  expect(status).toBe(0)
  expect(/^Instantiations:\s+(\d+)/m.exec(output)[1] / text.length).toBeLessThan(most)
})

test('deep, long and failing inputs are exact', () => {
  const query = inputs.query(15_000)
  expectToCompile([
    has(`${parsing('executable', `${query}\n ?`)}.line`, query.split('\n').length + 1),
    has(`${parsing('json', inputs.nestedArrays(1000))}.value[0][0].length`, 1),
    has(`${parsing('executable', inputs.nestedQuery(1000))}.ok`, true),
    has(`parseOrThrow(json, '${'{"a":[1,'.repeat(300)}2${',3],"b":4}'.repeat(300)}').b`, 4),
    has(`${parsing('json', inputs.flatList(3000))}.value[2999]`, 2999),
    has(`${parsing('arithmetic', times(1000, String).join('-'))}.value.right`, 999),
    has(`${parsing(`seq(chars('a'), 'b')`, 'a'.repeat(20_000))}.column`, 20_001),
  ])
})

test('past the budget, or past the longest tuple, a literal has the general type', () => {
  const backtracking = `many(choice(seq(chars('a'), 'b'), 'a'))`
  expectToCompile([
    has(`${parsing('executable', inputs.query(80_000))}.ok`, 'boolean'),
    has(`${parsing(`many('a')`, 'a'.repeat(10_100))}.ok`, 'boolean'),
    has(`${parsing(backtracking, 'a'.repeat(3000))}.ok`, 'boolean'),
    has(`${parsing(`chars('^b')`, 'a'.repeat(100_000))}.ok`, 'boolean'),
    has(
      `${parsing(`text(many(seq(${times(12, (index) => `chars('${'ab'[index % 2]}')`)})))`, 'ab'.repeat(45_000))}.ok`,
      'boolean',
    ),
  ])
})

test.each(['5.4', '7'])('large grammars are exact on TypeScript %s', (version) => {
  const keywords = times(150, (index) => `'k${index};'`)
  const levels = times(25, (index) => `r${index}: infix(ref('r${index + 1}'), 'op${index};')`)
  const precedence = `grammar({ ${levels}, r25: choice('x', between('(', ref('r0'), ')')) }, { start: 'r0', skip: ' ' })`
  const nested = times(14, String).reduce((inner, op) => `map(infix(${inner}, '${op};'), () => 1)`, `'x'`)
  expectToCompile(
    [
      has(`${parsing(`choice(${keywords})`, 'k149;')}.value`, `'k149;'`),
      has(`${parsing(`choice(${keywords})`, 'k')}.expected.length`, 150),
      has(`${parsing(`seq(${keywords.map((each) => `optional(${each})`)})`, 'k149;')}.value[149]`, `'k149;'`),
      has(`${parsing(precedence, '(x op3; x) op24; x')}.value.op`, `'op24;'`),
      has(`${parsing(precedence, 'x ?')}.expected.length`, 26),
      has(`${parsing(nested, 'x3;x')}.value`, 'number'),
    ],
    version,
  )
})

test('Loop takes 20,000 steps and no more, and Matches reads a long text or a long pattern', () => {
  const loop = (steps) => `Looped<'${'x'.repeat(steps - 1)}'>`
  const matches = (pattern, text) => `Call<Strings.Matches<'/${pattern}/'>, '${text}'>`
  expectToCompile([
    "interface Shorten extends Fn { return: this['arg0'] extends `x${infer Rest}` ? Next<Rest> : Done<'end'> }",
    'type Looped<Seed> = Call<Loop<Shorten>, Seed>',
    `exact<${loop(20_000)}, 'end'>()`,
    `exact<${loop(20_001)}['expected'], 'an end within 20,000 steps'>()`,
    `exact<${matches('^[a-z]+(?:-[a-z]+)*$', inputs.slug(30_000))}, true>()`,
    `exact<${matches(`^${'ab'.repeat(600)}$`, 'ab'.repeat(600))}, true>()`,
    `exact<${matches('^(?:a?){2000}b', 'b')}, boolean>()`,
  ])
})

test.each(['5.4', '6.0'])('types agree with the run time, and with RegExp, on TypeScript %s', (version) => {
  expect(complaintsAbout([...grammarCases(100, 4), ...patternCases(150, 5)], version)).toEqual([])
})
