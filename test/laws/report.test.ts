import { formatReport } from 'hkt-land/laws'
import { print } from '../../laws/report/print'
import { checkCase } from './support'

test.each([
  ['tagged-either', { skip: ['Alt.associativity'], runs: 5 }],
  ['reference-equality', { runs: 5 }],
  ['validation-posing-as-monad', { runs: 30 }],
  ['native-promise', {}],
  ['shared-mutable-empty', {}],
  ['of-relies-on-this', { runs: 10 }],
  ['function-map-precomposes', { runs: 30 }],
  ['traverse-pushes-on-its-accumulator', { runs: 30 }],
  ['io-map-remembers', { runs: 30 }],
  ['task-hangs-on-null', {}],
])('the report for %s', async (name, options) => {
  expect(formatReport(await checkCase(name, options), { color: false })).toMatchSnapshot()
})

test('long sides are cut to where they differ', async () => {
  const report = await checkCase('max-starting-at-zero')
  const long = (last) => print([...Array(100).fill(0), last])
  const failure = { ...report.results[0], printed: { inputs: {}, left: long('here'), right: long('there') } }
  expect(formatReport({ ...report, results: [failure] }, { color: false })).toMatch(
    /left {2}= ….{20,40}'here'\]\n +right = ….{20,40}'there'\]/,
  )
})

describe('colour', () => {
  const { isTTY } = process.stdout
  const { env } = process
  afterEach(() => {
    process.stdout.isTTY = isTTY
    process.env = env
  })

  test.each([
    [true, {}, true],
    [true, { NO_COLOR: '' }, true],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [undefined, {}, false],
  ])('with a terminal: %s, and the environment %j: %s', async (terminal, variables, coloured) => {
    const report = await checkCase('max-starting-at-zero')
    process.stdout.isTTY = terminal
    process.env = variables
    expect(formatReport(report).includes('\u001b[')).toBe(coloured)
  })
})

test('values print much as they are written', () => {
  class Point {
    x = -0
  }
  const cyclic: any = { name: 'it\'s "\n' }
  cyclic.self = cyclic
  const values = [
    new Point(),
    cyclic,
    new Map([[1n, new Set([NaN])]]),
    Array(1),
    Uint8Array.of(1),
    new Error('no'),
    JSON.parse('{"__proto__":1}'),
    () => 1,
  ]
  expect(values.map((value) => print(value))).toEqual([
    'Point { x: -0 }',
    `{ name: 'it\\'s "\\n', self: [Circular] }`,
    'Map { 1n => Set { NaN } }',
    '[<hole>]',
    'Uint8Array(1)',
    "Error('no')",
    "{ '__proto__': 1 }",
    '[Function]',
  ])
})
