import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { methods } from '../../tartak/methods'
import { parseModule } from '../../tartak/resolve/modules'
import { versions } from '../support/compile'
import { differentialFiles } from './differential/index'
import { codeOf, program, strictest, typeErrors } from './support'

const programs = (...names) => Object.fromEntries(names.map((name) => [`${name}.tartak`, program(name)]))

const assertionsOf = (source) =>
  parseModule('', source)
    .statements.flatMap(({ entries = [] }) => entries)
    .filter(({ kind }) => kind === 'assertion')

/** The assertions about methods again, each inside a function, so that the method first meets generic arguments. */
const genericMethods = () => {
  const source = program('methods')
  const textOf = ({ start, end }) => source.slice(start, end)
  return assertionsOf(source)
    .filter(({ actual }) => actual.kind === 'method')
    .map(({ actual: { receiver, name, args }, expected }, index) => {
      const passed = [receiver, ...args.filter(({ kind }) => kind !== 'lambda')]
      const names = passed.map((_, at) => `p${at}`)
      const inner = args.map((each) => names[passed.indexOf(each)] ?? textOf(each))
      return `type f${index} = (${names}) => p0.${name.text}(${inner})
        #[test] :{ AssertEqual(f${index}(${passed.map(textOf)}), ${textOf(expected)}) }`
    })
    .join('\n')
}

const awkward = ['\'"`\\', '${x} $', '*/ /*', '\n\r\t\0', '\u2028\u2029\u0085\uFEFF\u202E', 'é 漢字 😀', '\ud800']
const quoted = awkward.map((text) => JSON.stringify(text))
const asTemplate = (text) => `\`${JSON.stringify(text).slice(1, -1).replace(/`|\$/g, '\\$&')}\${""}\``

const text = {
  'text.tartak': `
    /** A doc with \u2028 type x = 1 \u2029 and \`\${it}\` * / */
    export type strings = [${quoted}]
    export type templates = [${awkward.map(asTemplate)}]
    export type keys = { ${quoted.map((key) => `/** doc\n * more */ ${key}: 1`)} }
    export type escapes = ['\\x41\\u0042\\u{1F600}\\q', "a\\\nb", \`1\r\n2\`]`,
  'text.ts': `
    import type { Expect, Same } from 'hkt-land/tartak/runtime'
    import type { escapes, keys, strings, templates } from './text.tartak.js'
    export type Tests = [
      Expect<Same<strings, [${quoted}]>>,
      Expect<Same<templates, [${quoted}]>>,
      Expect<Same<keyof keys, ${quoted.join(' | ')}>>,
      Expect<Same<escapes, ['AB😀q', 'ab', '1\\n2']>>,
    ]`,
}

const modules = {
  'my folder/lib.tartak': `
    export type add = (a, b = 10) => a + b
    export type default = 1
    export type spare = (a) => a`,
  'types.ts': `
    import type { Fn } from 'hkt-land/fn'
    export type Tagged<Tag extends string> = { tag: Tag }
    export type Spare = 0
    export interface Shout extends Fn<string> { return: Uppercase<this['arg0']> }
    export default interface Default { is: 'default' }`,
  'named.tartak': `
    import { addHOT, add, default, spare } from "./my folder/lib.tartak"
    import { Tagged, Shout, Spare } from "./types.js"
    type tagged = (tag) => Tagged(tag)
    #[test] :{
      AssertEqual([add(1), addHOT(1, 2), [1].map(add), default], [11, 3, [11], 1])
      AssertEqual([tagged("a"), ["a"].map(Shout), :{ let f = Shout; f("b") }], [{ tag: "a" }, ["A"], "B"])
    }`,
  'second-name.tartak': `
    import { addHOT } from "./my folder/lib.tartak.js"
    import { default } from "./types.js"
    #[test] :{ AssertEqual([add(1, 2), default.is], [3, "default"]) }`,
  'empty.tartak': '',
  'no-runtime.tartak': 'type text = "$.Add"',
}

const stored = Object.fromEntries(
  readdirSync(join(__dirname, 'stored/format-1')).map((name) => [
    `stored/${name}`,
    readFileSync(join(__dirname, 'stored/format-1', name), 'utf8'),
  ]),
)

const wide = {
  'wide.tartak': `
    type name = (n) => match n { ${Array.from({ length: 450 }, (_, n) => `${n} -> "n${n}"`)} }
    type all = ${Array.from({ length: 2000 }, (_, n) => n).join(' | ')}
    #[test] :{ AssertEqual([name(0), name(449), name(450), 1999.extends(all)], ["n0", "n449", undefined, true]) }`,
}

const wrong = `#[test] :{
  AssertEqual(1 + 1, 3)
  AssertEqual(any, 1)
  AssertEqual(never, 1)
  AssertEqual({ a: 1 }, { a?: 1 })
}`

describe.each(versions)('on TypeScript %s', (version) => {
  let errors
  const errorsIn = (...files) => errors.filter((each) => files.some((file) => each.startsWith(file)))
  const groups = {
    'the example programs hold': programs('deep', 'loop10', 'numbers', 'pipeline', 'route', 'tokenizer'),
    'each form has its meaning': programs('language'),
    'each method gives its answer, also in a function': { ...programs('methods'), 'generic.tartak': genericMethods() },
    'the traps are avoided': programs('recursion', 'traps'),
    'recursion goes deep enough': programs('depth'),
    "a user's text stays text": text,
    'imports work': modules,
    'long unions and matches work': wide,
    'files that earlier releases generated still compile': stored,
    'random programs agree with the reference interpreter': differentialFiles(1, version === '7' ? 250 : 25),
  }

  beforeAll(() => {
    const files = Object.assign({ 'wrong.tartak': wrong }, programs('tail-calls'), ...Object.values(groups))
    errors = typeErrors(files, { version, compilerOptions: strictest })
  })

  test.each(Object.keys(groups))('%s', (title) => expect(errorsIn(...Object.keys(groups[title]))).toEqual([]))

  // `0 extends 1 ? never :` lifts the limit because the compiler counts only the steps that have an alias, which it does
  // not promise. If this fails on a new version, fall back on a trampoline: give each looping function a counter, have
  // it return `Paused<[args]>` at 200 steps, and resume it from an outer loop. That costs about 1% more.
  test('tail calls go past 1,000 steps (if not, fall back on pausing every 200 steps, and resuming from an outer loop)', () =>
    expect(errorsIn('tail-calls')).toEqual([]))

  test('a wrong assertion is a compile error', () => expect(errorsIn('wrong')).toHaveLength(4))

  test('no other file has an error', () => expect(errors).toEqual(errorsIn('wrong')))
})

test('the tail calls do need the trick', () => {
  const plain = codeOf(program('tail-calls')).replace(/0 extends 1 \? never\s+:/g, '')
  expect(typeErrors({ 'plain.ts': plain }).join()).toMatch('TS2589')
})

test('every method is tested', () => {
  const called = assertionsOf(program('methods')).map(({ actual }) => actual.name?.text)
  expect([...methods.keys()].filter((name) => !called.includes(name))).toEqual([])
})
