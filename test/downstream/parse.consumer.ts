import { char, chars, number, parse, parseOrThrow, type Output, type Parser } from 'hkt-land/parse'
import { exact, typeOf } from './exact.js'
import * as library from './parse.library.js'

declare const input: string
const digits = number(chars('0-9'))

type Data = number | string | null | Data[] | { [key: string]: Data }
type Tree = { kind: 'node'; name: string; children: Tree[] | [] }
type Pairs = ['(', Pairs | undefined, ')']
type Sum = number | { left: Sum; op: '+'; right: number }

typeOf(parseOrThrow(library.word, 'a1')).is<'a1'>()
typeOf(parseOrThrow(library.quoted, '"a b"')).is<'a b'>()
typeOf(parseOrThrow(library.data, '{a: [1, null], b: "c"}')).is<{ a: [1, null]; b: 'c' }>()
typeOf(parseOrThrow(library.tree, 'a(b)').children).is<[{ kind: 'node'; name: 'b'; children: [] }]>()
typeOf(parseOrThrow(library.pairs, '(())')).is<['(', ['(', undefined, ')'], ')']>()
typeOf(parseOrThrow(library.sum, '1+2')).is<{ left: 1; op: '+'; right: 2 }>()
typeOf(parseOrThrow(library.length, 'abc')).is<number>()
exact<Output<typeof library.data>, Data>()
// @ts-expect-error the list is not closed
parseOrThrow(library.data, '[1')

typeOf(library.exactResult).is<{ ok: true; value: [1, 'a'] }>()
typeOf(library.exactFailure.message).is<"line 1, column 1: expected a word but found '1'">()
typeOf(library.readData(input)).is<Data>()
const tree = library.readTree(input)
if (tree.ok) typeOf(tree.value).is<Tree>()
typeOf(library.readPairs(input)).is<Pairs>()
typeOf(library.readSum(input)).is<Sum>()
// @ts-expect-error no level of a recursive type has become any
typeOf(library.readData(input)).is<number | string | null | any[] | { [key: string]: any }>()

typeOf(parseOrThrow(library.bracketed(digits), '[1,2]')).is<[1, 2]>()
typeOf(parse(library.keyword('on'), 'one').ok).is<false>()
typeOf(parseOrThrow(library.tagged('n', digits), '7')).is<{ tag: 'n'; value: 7 }>()
typeOf(parseOrThrow(library.orElse('a', 0), '')).is<0>()
typeOf(parseOrThrow(library.inOrder('a', digits), 'a1')).is<['a', 1]>()
typeOf(parseOrThrow(library.spelled('ab'), 'abba')).is<'abba'>()
typeOf(parseOrThrow(library.last(char('ab')), 'ab')).is<'a' | 'b' | undefined>()
typeOf(parseOrThrow(library.spaced(digits), ' 1 2 ')).is<[1, 2]>()

typeOf(library.tryData('[]')).is<{ ok: true; value: [] }>()
typeOf(library.dataOf('[[2]]')).is<[[2]]>()
// @ts-expect-error the list is not closed
library.dataOf('[[2]')
typeOf(library.readerOf(digits)('12')).is<{ ok: true; value: 12 }>()
typeOf(library.readAny(digits, input)).is<number[]>()
typeOf(library.readAa('a')).is<{ ok: true; value: ['a', 'a'] }>()
typeOf(library.readSpaced(digits, input)).is<number[]>()
typeOf(library.readChar('a-c', input)).is<'a' | 'b' | 'c'>()
typeOf(library.readAll(input, 'a', digits)).is<['a', number]>()
typeOf(library.readSums(digits, input)).is<Sum>()

typeOf(library.instance.of(1)).is<Parser<number>>()
typeOf(library.bind((count) => library.instance.of(count > 0), digits)).is<Parser<boolean>>()
typeOf(library.twice(digits)).is<Parser<number[]>>()
