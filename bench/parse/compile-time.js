// What it costs the compiler to parse one literal, with the library and the grammar as declaration files.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/project.js'
import inputs from '../../test/parse/inputs.cjs'
import compilers from '../../test/support/compilers.cjs'
import { count, table } from '../support/table.js'

export const folder = join(root, 'bench/build/parse')

/** Unlike `typeCheck`, it takes any compiler, and a program may fail: that is a result here. */
const tsc = (version, config) => {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: join(root, 'test/tsconfig.json'), ...config }))
  const flags = ['--extendedDiagnostics', ...(version === '7' ? ['--singleThreaded'] : [])]
  const { stdout } = spawnSync(process.execPath, [compilers[version], '-p', folder, ...flags], { encoding: 'utf8' })
  const figure = (label) => Number(new RegExp(`^${label}:\\s+(\\d+)`, 'm').exec(stdout)?.[1])
  return {
    error: /error (TS\d+)/.exec(stdout)?.[1],
    cost: figure('Instantiations'),
    megabytes: figure('Memory used') / 1000,
  }
}

/** Builds the grammars of the examples into `folder`. */
export const buildGrammars = () => {
  const rootDir = join(root, 'examples/grammars')
  const { error } = tsc('7', {
    include: [rootDir],
    compilerOptions: { noEmit: false, declaration: true, rootDir, outDir: '.' },
    exclude: [],
  })
  if (error) throw new Error(`The grammars do not compile: ${error}`)
}

const check = (version, program) => {
  writeFileSync(join(folder, 'program.ts'), program)
  return tsc(version, { files: ['program.ts'] })
}

// Each program compiles only if the literal was parsed to its end, with an exact result.
const ours =
  (name, file) =>
  (text, property = 'ok', type = 'true') => `
  import { parse } from 'hkt-land/parse'
  import { ${name} } from './${file}'
  export const read: ${type} = parse(${name}, ${JSON.stringify(text)}).${property}`

const grammars = {
  json: ours('json', 'json'),
  schema: ours('schema', 'graphql'),
  arithmetic: ours('arithmetic', 'arithmetic'),
  query: ours('executable', 'graphql'),
}

const peers = {
  'gql.tada': (text) => `
    import type { parseDocument } from 'gql.tada'
    type Parsed = parseDocument<${JSON.stringify(text)}>
    export const read: [Parsed] extends [never] ? never : Parsed extends { kind: 'Document' } ? true : never = true`,
  ParseBox: (text) => `
    import type { Static } from '@sinclair/parsebox'
    import type { Json } from '../../parse/parsebox-json'
    export const rest: Static.Parse<Json, ${JSON.stringify(text)}>[1] = ''`,
}

const cost = (program, per = 1) => {
  const result = check('6.0', program)
  return result.error ?? count(result.cost / per)
}

const perCharacter = (kind, size, target, peer) => {
  const text = inputs[kind](size)
  const theirs = peer ? `${peer} ${cost(peers[peer](text), text.length)}` : ''
  return [`Per character, ${kind} ${size}`, cost(grammars[kind](text), text.length), target, theirs]
}

const matching = (size) => `
  import type { Call, Strings } from 'hkt-land/fn'
  export const read: [Call<Strings.Matches<'/^[a-z]+(?:-[a-z]+)*$/'>, '${inputs.slug(size)}'>] extends [true] ? 1 : 0 = 1`

const looping = (steps) => `
  import type { Call, Done, Fn, Loop, Next } from 'hkt-land/fn'
  interface Shorten extends Fn { return: this['arg0'] extends \`x\${infer Rest}\` ? Next<Rest> : Done<'end'> }
  export const read: Call<Loop<Shorten>, '${'x'.repeat(steps - 1)}'> = 'end'`

export const costs = () =>
  table('Parsing a literal, in instantiations on TypeScript 6.0', [
    ['Measure', 'hkt-land', 'Target', 'Peer'],
    ['First use, JSON', cost(grammars.json('1')), '10,000', `ParseBox ${cost(peers.ParseBox('1'))}`],
    ['First use, GraphQL', cost(grammars.query('{a}')), '25,000', `gql.tada ${cost(peers['gql.tada']('{a}'))}`],
    perCharacter('json', 3000, '', 'ParseBox'),
    perCharacter('json', 30000, 65),
    perCharacter('schema', 30000, 80),
    perCharacter('arithmetic', 30000, 115),
    perCharacter('query', 1000, 160, 'gql.tada'),
    perCharacter('query', 4000, 110, 'gql.tada'),
    perCharacter('query', 30000, 90),
    ['Matches, slug 1000', cost(matching(1000)), '30,000'],
    ['Matches, slug 30000', cost(matching(30000)), '300,000'],
    ['Loop, each of 10,000 steps', cost(looping(10000), 10000), 130],
  ])

const outcome = (program, good) => {
  const { error, megabytes } = check('7', program)
  return error ?? `${good}, in ${count(megabytes)} MB`
}

const deepest = (peer, input, depths) =>
  `${peer} ${depths.map((depth) => `${check('7', peers[peer](input(depth))).error ? 'fails' : 'passes'} ${depth}`).join(', ')}`

const wide = (text) => `${grammars.query(text, 'ok', 'boolean')}
  // @ts-expect-error
  export const exact: true = parse(executable, ${JSON.stringify(text)}).ok`

export const limits = () => {
  const failing = (kind) => {
    const text = `${inputs[kind](15000)}\n?`
    return [`An error after ${kind} 15000`, outcome(grammars[kind](text, 'line', text.split('\n').length), 'Exact')]
  }
  table('The limits of a literal, on TypeScript 7', [
    ['Input', 'hkt-land', 'Peer'],
    ...Object.keys(grammars).map(failing),
    [
      'nestedQuery 1000',
      outcome(grammars.query(inputs.nestedQuery(1000)), 'Exact'),
      deepest('gql.tada', inputs.nestedQuery, [20, 40]),
    ],
    [
      'nestedArrays 1000',
      outcome(grammars.json(inputs.nestedArrays(1000)), 'Exact'),
      deepest('ParseBox', inputs.nestedArrays, [10, 20]),
    ],
    ['flatList 3000', outcome(grammars.json(inputs.flatList(3000)), 'Exact')],
    ['query 80000', outcome(wide(inputs.query(80000)), 'Wide')],
  ])
}
