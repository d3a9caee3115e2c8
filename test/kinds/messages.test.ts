import { compile, versions } from '../support/compile'

const prelude = `
import { all, composeFunctor, flatMap, gen, pipe, pipeable, readerT, stateT, traverse, writerT } from 'hkt-land'
import type { Bifunctor, Functor, Monad, Type, TypeParams, Types } from 'hkt-land'
import { array, arrayMonoid, func, identity } from 'hkt-land/instances'
type Either<E, A> = { left: true; value: E } | { left: false; value: A }
declare module 'hkt-land' {
  interface Hkts<Params> { Either: Either<TypeParams.Second<Params>, TypeParams.First<Params>> }
}
declare const either: Monad<'Either'>, list: Functor<'js/Array'>, e: Either<string, number>
const S = stateT(identity), start = S.of(1)
`

const mistakes = {
  'an unregistered URI': `type Misspelt = Type<'Eihter', [string, number]>`,
  'map where chain was meant': `<F extends Types>(M: Monad<F>, fa: Type<F, [number]>): Type<F, [number]> => M.map(() => fa, fa)`,
  'a plain value from the callback of chain': `<F extends Types>(M: Monad<F>, fa: Type<F, [number]>) => M.chain((n) => n + 1, fa)`,
  'an error slot left out': `<F extends Types, E, A>(fa: Type<F, [E, A]>): Type<F, [A]> => fa`,
  'one constructor for another': `<F extends Types, G extends Types, A>(fa: Type<F, [A]>): Type<G, [A]> => fa`,
  'one element type for another': `<F extends Types, A, B>(fa: Type<F, [A]>): Type<F, [B]> => fa`,
  'the data before the function': `either.map(e, String)`,
  'a missing method': `const monad: Monad<'Either'> = { of: either.of, map: either.map, chain: either.chain }`,
  'six arguments': `type Six = Type<'Either', [6, 5, 4, 3, 2, 1]>`,
  'a Bifunctor of one parameter': `const bifunctor: Bifunctor<'js/Array'> = { map: list.map, bimap: () => [] }`,
  'a plain value in all': `all(either)([e, 2])`,
  'a Set in all': `all(either)(new Set([e]))`,
  'an optional field in all': `(fields: { a?: typeof e }) => all(either)(fields)`,
  'two states in all': `all(S)([S.put(1), S.put('a')])`,
  'two states from one callback': `traverse(array, S)((n) => (n ? S.put('a') : S.put(0)), [1])`,
  'two states in gen': `gen(S)(function* ($) { yield* $(S.put(1)); yield* $(S.put('a')) })`,
  'two states in gen, over an open monad': `<F extends Types>(M: Monad<F>, T = stateT(M)) => gen(T)(function* ($) { yield* $(T.put(1)); yield* $(T.put('a')) })`,
  'two errors in gen, for an open monad': `<F extends Types>(M: Monad<F>, a: Type<F, ['a', 1]>, b: Type<F, ['b', 1]>) => gen(M)(function* ($) { yield* $(a); yield* $(b) })`,
  'a step that writes to an unconstrained state': `S.chain(() => () => [0, 'text'], start)`,
  'a constructor that is not inferred': `(fold: <F extends Types>(run: <A>(fa: Type<F, [A]>) => A) => void) => fold(<A>(box: { a: A }) => box.a)`,
}

// A type shows in a message as it does in a hover.
const displays = {
  'flatMap(func)(() => () => true, (_env: { a: 1 } & { b: 2 }) => 1)': '(input: { a: 1; } & { b: 2; }) => boolean',
  'all(either)({ n: e, text: either.of(String()) })': 'Either<string, { n: number; text: string; }>',
  'gen(either)(function* ($) { return [yield* $(e)] })': 'Either<string, number[]>',
  'pipe(e, pipeable(either).map(String))': 'Either<string, string>',
  'composeFunctor(either, list).map(String, either.of([1]))': 'Either<never, string[]>',
  'either.map': '<A, B, E>(f: (a: A) => B, fa: Either<E, A>) => Either<E, B>',
  'either.of': '<A, E = never>(a: A) => Either<E, A>',
  'readerT(stateT(writerT(arrayMonoid<string>(), either))).of<1, number, Date, Error>(1)':
    '(env: number) => (state: Date) => Either<Error, [[1, Date], string[]]>',
}

const lines = [
  ...Object.values(mistakes),
  ...Object.keys(displays).map((shown, index) => `const shown${index}: 0 = ${shown}`),
]
const firstLine = prelude.split('\n').length

describe.each(versions)('TypeScript %s', (version) => {
  let messages
  beforeAll(() => {
    const { output } = compile({ 'a.ts': prelude + lines.map((line) => `;${line}`).join('\n') }, { version })
    const errors = output.trim().split(/\n(?! )/)
    messages = lines.map((_, index) =>
      errors
        .filter((error) => error.startsWith(`a.ts(${firstLine + index},`))
        .map((error) => error.replace(/^.*?error /, ''))
        .join('\n'),
    )
  })

  test.each(Object.keys(mistakes).map((name, index) => [name, index]))(
    'explains %s in three lines at most',
    (_name, index) => {
      expect(messages[index]).toMatch(/^TS\d+.*(\n.*){0,2}$/)
      expect(messages[index]).toMatchSnapshot()
    },
  )

  test.each(Object.entries(displays).map((entry, index) => [...entry, index]))(
    'displays %s',
    (_shown, display, index) => {
      expect(messages[Object.keys(mistakes).length + index].split('\n')[0]).toBe(
        `TS2322: Type '${display}' is not assignable to type '0'.`,
      )
    },
  )
})
