import { cpSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { outsideFolder, pack, project } from '../package/installed'
import { writeFiles } from '../support/compile'
import { root } from '../support/run'
import { startEditor } from './editor.cjs'

const folder = outsideFolder()
const installed = join(folder, 'installed')
beforeAll(() => void project(installed, {}, [pack(folder)]))

const library = '/** Twice a number. */\nexport type double = (n: number) => n * 2\nexport type base = 20\n'
const onDisk = {
  'lib.tartak': library,
  'deep/user.tartak': 'import { double } from "../lib.tartak"\ntype all = [1].map(doubleHOT)\n',
  'model.ts': 'export type Id = 1',
}

/** Starts the packed server in a project of its own, with the TypeScript of that name in the checkout, if any. */
const editorWith = (typescript, args = []) => {
  const where = mkdtempSync(join(folder, 'a project '))
  const editor = { where }
  beforeAll(async () => {
    cpSync(installed, where, { recursive: true, verbatimSymlinks: true })
    writeFiles(where, onDisk)
    if (typescript)
      symlinkSync(join(root, 'node_modules', typescript), join(where, 'node_modules/typescript'), 'junction')
    Object.assign(editor, await startEditor(join(where, 'node_modules/hkt-land/dist/bin/tartak.js'), where, args))
  })
  afterAll(async () => expect(await editor.quit()).toBe(0))
  return editor
}

const documentOf = (text) => TextDocument.create('', '', 0, text)

/** Each diagnostic as its code, its line from 1, and the text under it. */
const marked = (editor, name, found) =>
  found.map(({ code, range }) => [code, range.start.line + 1, documentOf(editor.textOf(name)).getText(range)])

const hoverText = async (editor, name, place) =>
  (await editor.ask('hover', name, place))?.contents.value.replace(/^`{3,}(tartak)?\n?/gm, '').trim()

describe('with no TypeScript', () => {
  const editor = editorWith(undefined)
  const labels = async (text) => {
    await editor.open('typing.tartak', text.replace('‸', ''))
    const items = await editor.ask('completion', 'typing.tartak', text)
    await editor.close('typing.tartak')
    return items.map(({ label }) => label)
  }

  test.each([
    ['LF', '', '\n'],
    ['CRLF', '', '\r\n'],
    ['CR, after a byte-order mark', '\uFEFF', '\r'],
  ])('reports syntax and name errors in their places, with %s and wide characters', async (_, mark, end) => {
    const name = 'errors.tartak'
    await editor.open(name, mark + ['type a = ["😀𝒳", [1].mapp(1)]', '', 'type b = "😀" + ) 1', 'type c = 1'].join(end))
    const found = await editor.diagnostics(name)
    expect(marked(editor, name, found).sort()).toEqual([
      ['TK207', 3, ')'],
      ['TK304', 1, 'mapp'],
    ])
    await editor.edit(name, ') 1', '1')
    expect(marked(editor, name, await editor.diagnostics(name))).toEqual([['TK304', 1, 'mapp']])
    await editor.close(name)
    expect(await editor.diagnostics(name, () => true)).toEqual([])
  })

  test('says what to install, and still describes names', async () => {
    await editor.open('plain.tartak', 'import { double } from "./lib.tartak"\ntype four = double(2)')
    expect(await editor.firstMessage()).toContain('npm install --save-dev typescript')
    expect(await hoverText(editor, 'plain.tartak', '{ d‸ouble')).toBe('type double(n: number)\n\nTwice a number.')
    expect(await hoverText(editor, 'plain.tartak', 'f‸our')).toMatch(
      /^type four\n\nCannot find the package "typescript"/,
    )
    await editor.close('plain.tartak')
  })

  test.each([
    'type top = 1\ntype f = (outer) => :{ let inner = 1; ‸',
    'type f = (outer) => :{ let inner = 1; let hidden = [1, ‸\ntype top = 1',
    'type top = 1\ntype f = (outer) => match outer { infer inner -> in‸ }',
    'type top = 1\ntype f = (outer) => [1].map((inner) => `a ${‸',
    'type broken = )\ntype f = (outer, inner) => /* so */ if ‸ then 1 else 2\ntype top = (hidden) => 1',
  ])('completes the names in scope in %j', async (text) => {
    const found = await labels(text)
    expect(found).toEqual(expect.arrayContaining(['top', 'f', 'outer', 'inner', 'match', 'never']))
    expect(found.filter((label) => ['hidden', 'map'].includes(label))).toEqual([])
  })

  test.each(['type a = [1].‸', 'type a = (x) => x.spl‸\ntype b = 1', 'type a = "😀"\r\n  .trim()\r\n  .‸ + 1'])(
    'completes methods in %j',
    async (text) => {
      const found = await labels(text)
      expect(found).toEqual(expect.arrayContaining(['map', 'split']))
      expect(found).not.toContain('a')
    },
  )

  test.each(['type a = "one.‸"', 'type a = "one.‸', 'type a = 1 // see a.‸', 'type a = /* a.‸ */ 1', 'type a = `a.‸`'])(
    'completes nothing in %j',
    async (text) => expect(await labels(text)).toEqual([]),
  )

  test('completes what a file exports, and gives docs', async () => {
    expect(await labels('import { ‸ } from "./lib.tartak"')).toEqual(['double', 'base'])
    await editor.open('docs.tartak', 'import { double } from "./lib.tartak"\ntype a = [1].take(1)')
    const itemAt = async (place, name) =>
      (await editor.ask('completion', 'docs.tartak', place)).find(({ label }) => label === name)
    expect(await itemAt('].‸', 'take')).toMatchObject({
      detail: 'take(n)',
      documentation: { value: 'The first `n` items.' },
    })
    expect(await itemAt('= ‸', 'double')).toMatchObject({ documentation: { value: 'Twice a number.' } })
    await editor.close('docs.tartak')
  })

  describe('across files', () => {
    const name = 'main.tartak'
    const text = [
      'import { double } from "./lib.tartak"',
      'type a = ["😀", double(1)]',
      'type b = (double, other) => :{ let sum = double + other; sum }',
      '#[checks] :{ let two = double(1); AssertEqual(two, 2) }',
    ].join('\r\n')
    const placeOf = ({ uri, range: { start } }) => `${uri.split('/').at(-1)}:${start.line + 1}:${start.character + 1}`
    const renamed = async (place, newName) => {
      const { changes } = await editor.ask('rename', name, place, { newName })
      const textAt = (uri) => (uri === editor.uriOf(name) ? text : readFileSync(new URL(uri), 'utf8'))
      return Object.entries(changes).map(([uri, edits]) => TextDocument.applyEdits(documentOf(textAt(uri)), edits))
    }
    beforeAll(() => editor.open(name, text))

    test('finds definitions, in unsaved text too', async () => {
      const definition = async (place) => placeOf(await editor.ask('definition', name, place))
      expect(await definition('", dou‸ble')).toBe('lib.tartak:2:13')
      expect(await definition('= double‸ +')).toBe('main.tartak:3:11')
      expect(await definition('./l‸ib')).toBe('lib.tartak:1:1')
      expect(await editor.ask('definition', name, 'Assert‸Equal')).toBeNull()
      await editor.open('lib.tartak', `\n\n${library}`)
      expect(await definition('", dou‸ble')).toBe('lib.tartak:4:13')
      await editor.edit('lib.tartak', 'double', 'triple')
      expect(marked(editor, name, await editor.diagnostics(name))).toEqual([['TK402', 1, 'double']])
      await editor.close('lib.tartak')
      await editor.diagnostics(name, (found) => found.length === 0)
    })

    test('finds references, in files that are not open too', async () => {
      const references = async (includeDeclaration) =>
        (await editor.ask('references', name, '", dou‸ble', { context: { includeDeclaration } })).map(placeOf)
      const uses = ['main.tartak:1:10', 'main.tartak:2:17', 'main.tartak:4:24', 'user.tartak:1:10', 'user.tartak:2:20']
      expect(await references(false)).toEqual(uses)
      expect(await references(true)).toEqual(['lib.tartak:2:13', ...uses])
    })

    test('renames every spelling of a name, and no other name', async () => {
      expect(await renamed('", dou‸ble', 'twice')).toEqual([
        library.replace('double', 'twice'),
        text.replace(/double(?=[ (][}1])/g, 'twice'),
        onDisk['deep/user.tartak'].replaceAll('double', 'twice'),
      ])
      expect(await renamed('let s‸um', 'total')).toEqual([text.replaceAll('sum', 'total')])
      expect(await editor.ask('prepareRename', name, 'let s‸um')).toMatchObject({ placeholder: 'sum' })
    })

    test.each([
      ['let s‸um', 'match', '`match` is a keyword.'],
      ['let s‸um', 'a b', '"a b" is not a name.'],
      ['(double, ot‸her)', 'double', '`double` already means something else in main.tartak.'],
      ['", dou‸ble', 'all', '`all` already means something else in user.tartak.'],
      ['", dou‸ble', 'base', '`base` already means something else in lib.tartak.'],
      ['Assert‸Equal', 'x', 'Only a name that Tartak code defines can be renamed.'],
    ])('refuses to rename %s to %s', (place, newName, message) =>
      expect(renamed(place, newName)).rejects.toThrow(message),
    )

    test('lists symbols', async () => {
      const outline = (symbols) => symbols.map(({ name, kind, children }) => [name, kind, ...outline(children)])
      expect(outline(await editor.ask('documentSymbol', name))).toEqual([
        ['a', 14],
        ['b', 12, ['sum', 13]],
        ['checks', 3, ['two', 13]],
      ])
    })
  })
})

describe.each([
  ['6.0', 'typescript'],
  ['7', 'typescript-7'],
])('with TypeScript %s', (_, typescript) => {
  const editor = editorWith(typescript, ['--timeout', '60'])
  const name = 'main.tartak'
  const text = [
    'import { double, base } from "./lib.tartak"',
    'import { Id } from "./model"',
    '/** The answer. */',
    'type answer = double(base + 1)',
    'type words = "😀,b".split(",").reverse()',
    'type f = (n, step = 1) => :{ let two = 1 + 1; let four = two * two; [n + step, four + 1] }',
    'type spread = :{ let u = 1 | 2; let wrap = (x) => [x]; [wrap(u), (() => wrap( u ))()] }',
    'type id = Id',
    '#[test] :{ let half = answer / 2; AssertEqual(["😀", half], ["😀", 21]) }',
  ].join('\r\n')
  const hover = (place) => hoverText(editor, name, place)
  beforeAll(() => editor.open(name, text))

  test.each([
    ['type ans‸wer', 'type answer = 42\n\nThe answer.'],
    ['(ba‸se +', 'type base = 20'],
    ['= dou‸ble(', 'type double(n: number)\ndouble(base + 1) = 42\n\nTwice a number.'],
    ['base ‸+ 1', 'base + 1 = 21'],
    ['.rev‸erse', '(method) reverse()\n"😀,b".split(",").reverse() = ["b", "😀"]\n\nThe items, last first.'],
    ['type ‸f ', 'type f(n, step = 1)'],
    ['n + st‸ep', '(parameter) step = 1'],
    ['n ‸+ step', undefined],
    ['let fo‸ur', 'let four = 4'],
    ['four ‸+ 1', 'four + 1 = 5'],
    ['[wr‸ap(u)', 'let wrap(x)\nwrap(u) = [1] | [2]'],
    ['wr‸ap( u )', 'let wrap(x)\nwrap( u ) = [1 | 2]'],
    ['", ha‸lf]', 'let half = 21'],
  ])('hovers at %s', async (place, expected) => expect(await hover(place)).toBe(expected))

  test('evaluates what it can while another definition is half typed', async () => {
    await editor.edit(name, 'base + 1)', 'base + ')
    expect(await hover('let fo‸ur')).toBe('let four = 4')
    expect(await hover('", ha‸lf]')).toBe('let half')
    await editor.edit(name, 'base + ', 'base + 1)')
  })

  test('follows unsaved text in an imported file, to a failed assertion and back', async () => {
    await editor.open('lib.tartak', library.replace('20', '21'))
    const found = await editor.diagnostics(name)
    expect(marked(editor, name, found)).toEqual([['TK501', 9, 'AssertEqual(["😀", half], ["😀", 21])']])
    expect(found[0].message).toBe('Assertion failed.\n  expected: ["😀", 21]\n  actual:   ["😀", 22]')
    await editor.edit('lib.tartak', '21', '21\ntype other = )')
    const blocked = await editor.diagnostics(name, ([first]) => first?.code === 'TK405')
    expect(marked(editor, name, blocked)).toEqual([['TK405', 1, '"./lib.tartak"']])
    expect(await hover('type ans‸wer')).toContain('= 44')
    await editor.close('lib.tartak')
    await editor.diagnostics(name, (each) => each.length === 0)
  })

  test('follows an imported TypeScript file, unsaved and on disk', async () => {
    expect(await hover('type i‸d')).toBe('type id = 1')
    await editor.open('model.ts', 'export type Id = 2')
    expect(await hover('type i‸d')).toBe('type id = 2')
    await editor.close('model.ts')
    writeFiles(editor.where, { 'model.ts': 'export type Id = 3' })
    expect(await hover('type i‸d')).toBe('type id = 3')
  })

  test("gives TypeScript's errors at their Tartak, in a file that was never saved", async () => {
    await editor.open('untitled:1', 'type a = 1\r\ntype b = ["😀", Nowhere]')
    expect(marked(editor, 'untitled:1', await editor.diagnostics('untitled:1'))).toEqual([['TS2304', 2, 'Nowhere']])
    await editor.close('untitled:1')
  })

  test('answers during an endless loop, and gives it up when the text changes', async () => {
    const loop = 'loop.tartak'
    await editor.open(loop, 'type spin = (n) => spin(n + 1)\ntype one = 1\n#[test] :{ AssertEqual(spin(one), 2) }')
    await editor.diagnostics(loop, () => true)
    expect(await hoverText(editor, loop, 'type o‸ne')).toBe('type one = 1')
    expect(await editor.ask('definition', loop, '(sp‸in')).toMatchObject({ range: { start: { line: 0 } } })
    await editor.edit(loop, 'spin(one)', 'one')
    expect(marked(editor, loop, await editor.diagnostics(loop))).toEqual([['TK501', 3, 'AssertEqual(one, 2)']])
  })
})

describe('with a short time limit', () => {
  const editor = editorWith('typescript-7', ['--timeout', '0.5'])

  test('names an endless loop', async () => {
    await editor.open('loop.tartak', 'type spin = (n) => spin(n + 1)\ntype stuck = spin(0)')
    const [{ message, range }] = await editor.diagnostics('loop.tartak')
    expect([message, range.start.line]).toEqual([expect.stringContaining('the recursion of `spin`'), 1])
    expect(await hoverText(editor, 'loop.tartak', 'st‸uck')).toMatch(/^type stuck\n\n.*the recursion of `spin`/)
  })
})
