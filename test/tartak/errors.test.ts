import { compile } from 'hkt-land/tartak'
import { describeDiagnostics } from './support'

const library = {
  'lib.tartak': 'export type double = (n) => n * 2\ntype hidden = 1\nexport type one = 1',
  'broken.tartak': 'export type good = 1\nexport type bad = (a) =>',
  'back.tartak': 'import { a } from "./via/on.tartak"\nexport type b = 1',
  'via/on.tartak': 'import { x } from "../main.tartak"\nexport type a = 1',
  'latin.tartak': Uint8Array.of(0x2f, 0x2f, 0xe9),
}

const diagnosticsOf = (source) => compile(source, { readFile: (path) => library[path] }).diagnostics
const brief = (source) => diagnosticsOf(source).map(({ code, line, column }) => `${code} ${line}:${column}`)

test.each([
  ['a misspelt method', 'type long = (words) =>\n  words.fliter((word) => word.length() > 3)'],
  ['a wrong count of arguments', 'type total = (list) => list.reduce((sum, n) => sum + n)'],
  ['a misspelt name', 'type double = (n) => n * 2\ntype four = doubel(2)'],
  ['an if with no else', 'type sign = (n) => if n < 0 then "-"\n\ntype next = 1'],
  ['an arm with the wrong arrow', 'type name = (n) => match n {\n  1 => "one",\n  _ => "many"\n}'],
  ['arms with no comma', 'type name = (n) => match n {\n  1 -> "one"\n  _ -> "many"\n}'],
  ['a block with no colon', 'type f = (a) => {\n  let b = a + 1;\n  b\n}'],
  ['a let with no semicolon', 'type f = (a) => :{\n  let b = a + 1\n  [a, b]\n}'],
  ['a string with no end', 'type greeting = "hello\ntype next = 1'],
  ['a misspelt import', 'import { duble } from "./lib.tartak"'],
])('%s', (_title, source) => expect(describeDiagnostics(diagnosticsOf(source))).toMatchSnapshot())

test.each([
  ['type a = 1 @ 2', 'TK201 1:12', '`@` (U+0040)'],
  ['type café = 1', 'TK201 1:9', 'only the letters A to Z'],
  ['type a = 3 – 1', 'TK201 1:12', 'typographic dash'],
  ['type a = “x”', 'TK202 1:10', 'curly quote'],
  ['type a = "x”', 'TK202 1:12', 'curly quote'],
  ['type a =\u00A01', 'TK203 1:9', 'no-break space (U+00A0)'],
  ['type a = \u200B1', 'TK203 1:10', 'zero-width space'],
  ['type a = `x\ntype b = 1', 'TK204 1:10', 'template is never closed'],
  ['type a = `x\ntype b = `y`\ntype c = `${b}`', 'TK204 1:10', 'template is never closed'],
  ['type a = `${1}x', 'TK204 1:14', 'template is never closed'],
  ['type a = `${1 \ntype b = 1', 'TK207 1:14', 'to close `${`'],
  ['type a = 1 /* x', 'TK204 1:12', 'comment is never closed'],
  ['type a = "C:\\users"', 'TK205 1:13', '`\\u` is not a valid escape'],
  ['type a = "\\u{110000}"', 'TK205 1:11', 'not a valid escape'],
  ['type a = 1e5', 'TK206 1:10', 'not a number'],
  ['type a = if 1 = 1 then 2 else 3', 'TK207 1:15', 'write `==`'],
  ['type a = :{ let b = 1\n[b] }', 'TK207 2:5', 'End that one with `;`'],
  ['type f<a> = a', 'TK207 1:7', 'Parameters go in parentheses'],
  ['type f = (from) => 1', 'TK207 1:11', '`from` is a keyword'],
  ['tpye a = 1', 'TK207 1:1', 'Did you mean `type`?'],
  ['AssertEqual(1, 1)', 'TK207 1:1', 'belongs in a section'],
  ['#[test] :{ AssertEqual(1) }', 'TK207 1:25', 'AssertEqual(actual, expected)'],
  ['type a = 1\ntype a = 2', 'TK301 2:6', 'already defined'],
  ['type f = (a, a) => 1', 'TK301 1:14', 'already defined'],
  ['type fHOT = 1\nexport type f = (a) => a', 'TK301 2:13', 'also has the name'],
  ['type a = this', 'TK303 1:10', 'not defined'],
  ['type a = "x".toUpperCase()', 'TK304 1:14', 'Did you mean `uppercase`?'],
  ['type a = [].constructor()', 'TK304 1:13', 'no method `constructor`'],
  ['type a = [].slice()', 'TK305 1:13', '`slice(start, end?)` takes 1 or 2 arguments, but got 0'],
  ['type a = [].head(1)', 'TK305 1:13', 'takes no arguments'],
  ['type a = [infer b]', 'TK306 1:11', '`infer` can only'],
  ['type a = match 1 { (x) => [infer b] -> 1 }', 'TK306 1:28', '`infer` can only'],
  ['type a = match 1 { 1 -> _ }', 'TK306 1:25', '`_` can only'],
  ['type a = { 1: 1, "1": 2 }', 'TK307 1:18', 'given twice'],
  ['type a = [1?, 2]', 'TK308 1:15', 'optional'],
  ['type a = a + 1', 'TK310 1:6', 'needs its own value'],
  ['import { a } from "./none.tartak"\ntype b = a(1)', 'TK401 1:19', 'Cannot find "./none.tartak"'],
  ['import { oneHOT } from "./lib.tartak"', 'TK402 1:10', 'does not export `oneHOT`'],
  ['import { hidden } from "./lib.tartak"', 'TK403 1:10', 'Add `export`'],
  ['import { b } from "./back.tartak"', 'TK404 1:19', 'main.tartak -> back.tartak -> on.tartak -> main.tartak'],
  ['import { b } from "./main.tartak"', 'TK404 1:19', 'main.tartak -> main.tartak'],
  ['import { good, bad } from "./broken.tartak"', 'TK405 1:16', 'errors in "./broken.tartak"'],
  ['import { a } from "./latin.tartak"', 'TK405 1:19', 'errors in "./latin.tartak"'],
])('%j is refused', (source, where, message) => {
  const { code, diagnostics } = compile(source, { readFile: (path) => library[path] })
  expect(brief(source)).toEqual([where])
  expect(diagnostics[0]).toMatchObject({
    severity: 'error',
    file: 'main.tartak',
    message: expect.stringContaining(message),
  })
  expect(code).toBe('')
})

test.each([
  ['type a = 2 * 3 ** 2', 'TK209 1:16'],
  ['type a = -2 ** 2', 'TK209 1:13'],
  ['type a = 1 + 1 | 5', 'TK209 1:12'],
  ['type a = 2 ** 3 ** 2', 'TK209 1:17'],
  ['type a = 1 | 2 & 3', 'TK209 1:16'],
  ['type a = :{ let b = b; 1 }', 'TK302 1:21'],
  ['type f = (a = 1, b) => a', 'TK309 1:11'],
])('%j has a warning, and compiles', (source, where) => {
  expect(brief(source)).toEqual([where])
  expect(compile(source).code).not.toBe('')
})

test('plain mixes of operators, and names of TypeScript, have no warning', () => {
  expect(brief('type a = [(2 * 3) ** 2, 2 ** 3 * 2, -1 | 2, 1 & 1 | 2, 1 + 2 * 3, 1 == 1 | 2, Date, never]')).toEqual(
    [],
  )
})

test("one run reports every definition's errors, and nothing that only follows from them", () => {
  const source = [
    'type a = (1 +',
    'type b = [].nope().nor()',
    'export type c = { x: "open }',
    'type d = [1].',
    '#[test] :{ AssertEqual(a b) }',
    'type e = [a, b, c, d]',
    'type f = ]',
  ].join('\n')
  expect(brief(source)).toEqual([
    'TK207 1:14',
    'TK304 2:13',
    'TK304 2:20',
    'TK204 3:22',
    'TK207 4:14',
    'TK207 5:26',
    'TK207 7:10',
  ])
})

test('a frame shows only the part of a long line that matters, and no control character', () => {
  const [{ frame, column }] = diagnosticsOf(`type a = [${'1, '.repeat(5000)}"\x1b[2J" @]`)
  expect(column).toBe(15018)
  const [line, marks] = frame.split('\n')
  expect([line.length < 200, line[marks.indexOf('^')], frame.includes('\x1b')]).toEqual([true, '@', false])
})

test('a reader that throws, and a source that is no text, give errors', () => {
  const readFile = () => {
    throw new Error('ENOENT')
  }
  expect(compile('import { a } from "./a.tartak"', { readFile }).diagnostics).toMatchObject([{ code: 'TK401' }])
  for (const source of [undefined, null, 1, {}]) expect(brief(source)).toEqual(['TK101 1:1'])
})
