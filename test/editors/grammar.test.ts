import * as fc from 'fast-check'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma'
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate'
import { lex } from '../../tartak/syntax/lex'
import { keywords } from '../../tartak/syntax/tokens'
import { root } from '../support/run'

const read = (path) => readFileSync(join(root, path), 'utf8')
const { contributes } = JSON.parse(read('editors/vscode/package.json'))

let grammar
beforeAll(async () => {
  await loadWASM(new Uint8Array(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).buffer)
  const [{ path, scopeName }] = contributes.grammars
  const registry = new Registry({
    onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
    loadGrammar: async () => parseRawGrammar(read(`editors/vscode/${path}`), path),
  })
  grammar = await registry.loadGrammar(scopeName)
})

/** The innermost scope of each character of a text, as an editor would find it, line by line. */
const scopesOf = (text) => {
  let state = INITIAL
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state)
    state = ruleStack
    const at = (index) => tokens.findLast(({ startIndex }) => startIndex <= index).scopes.at(-1)
    return Array.from({ length: line.length + 1 }, (_, index) => at(index))
  })
}

/** The scopes that each kind of token may have. */
const allowed = {
  name: /^(variable|entity\.name|support|constant\.language|storage\.modifier)\./,
  keyword: /^(keyword\.(control|other)|storage\.type|support\.type)\./,
  number: /^constant\.numeric\./,
  string: /^(string\.quoted|punctuation\.definition\.string|constant\.character)\./,
  template: /^(string\.template|punctuation\.definition\.template-expression|constant\.character)\./,
  punctuation: /^(keyword\.operator|punctuation\.(other|section))\./,
  comment: /^comment\./,
  invalid: /^/,
}

const disagreements = (text) => {
  const kinds = Array(text.length).fill('comment')
  for (const { kind, start, end } of lex(text)) kinds.fill(kind, start, end)
  const scopes = scopesOf(text)
  return kinds.flatMap((kind, index) =>
    /\s/.test(text[index]) || allowed[kind].test(scopes[index]) ? [] : [[index, text[index], kind, scopes[index]]],
  )
}

const programs = ['test/tartak', 'examples'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.tartak'))
    .map((name) => `${folder}/${name}`),
)

test.each(programs)('agrees with the lexer on %s', (path) => expect(disagreements(read(path))).toEqual([]))

test('agrees with the lexer on random runs of tokens', () => {
  const pieces = [
    ...keywords,
    ...'a _ x1 letter iff types AssertEqual readonly true never 1 0.5 1. 12 . ... .. => -> == = ! < >= && || | ** * /'.split(
      ' ',
    ),
    ...'( ) [ ] { } : ; , # ? - % // /* */ /** /**/ " \' ` ${ $ \\n \\" \\` \\$ \\u{1F600} \\\\ 😀 é'.split(' '),
    ...['"a b"', `'c"'`, '`t ${', '} u`', '`v`', '\\\n', ' ', ' ', ' ', '\n', '\t'],
  ]
  // After an unclosed template the lexer gives up at the line's end, where an editor goes on colouring.
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' })
    .map((parts) => parts.join(''))
    .filter((text) => !lex(text).some(({ problem }) => /template is never closed|valid escape/.test(problem?.message)))
  fc.assert(
    fc.property(texts, (text) => void expect(disagreements(text)).toEqual([])),
    { seed: 1, numRuns: 2000 },
  )
})

test('tells definitions, calls and the holes of templates apart', () => {
  const text = 'type f = `a${g({ k: 1 })}b`'
  const scopes = scopesOf(text)
  expect(['f', 'a', 'g', '1', 'b'].map((letter) => scopes[text.indexOf(letter)])).toEqual([
    'entity.name.type.tartak',
    'string.template.tartak',
    'entity.name.function.tartak',
    'constant.numeric.tartak',
    'string.template.tartak',
  ])
})

test("the language configuration has the lexer's comments, quotes and words", () => {
  const { comments, autoClosingPairs, wordPattern } = JSON.parse(
    read(`editors/vscode/${contributes.languages[0].configuration}`),
  )
  const kindsOf = (text) => lex(text).map(({ kind }) => kind)
  expect(kindsOf(`${comments.blockComment.join(' a ')} ${comments.lineComment} b`)).toEqual(['end'])
  for (const { open, close } of autoClosingPairs) expect(kindsOf(open + close)).not.toContain('invalid')
  expect('a_1.b 0.5'.match(new RegExp(wordPattern, 'g'))).toEqual(['a_1', 'b', '0.5'])
})
