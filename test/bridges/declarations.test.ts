import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inScratchFolder } from '../support/compile'
import installTypes from '../support/install-types.cjs'
import compilers from '../support/compilers.cjs'
import { outputOf } from '../support/run'

const program = `
import { Future, type FutureInstance } from 'fluture'
import * as E from 'fp-ts/lib/Either.js'
import * as S from 'fp-ts/lib/string.js'
import type { Compose, Monad, TypeParams } from 'hkt-land'
import { fromFantasyLand, toFantasyLand } from 'hkt-land/fantasy-land'
import { fromFpTs, toFpTs } from 'hkt-land/fp-ts'

declare module 'hkt-land' {
  interface Hkts<Params> { Future: FutureInstance<TypeParams.Second<Params>, TypeParams.First<Params>> }
}
declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> { ThirdParty: Set<A> }
}
declare const thirdParty: import('fp-ts/lib/Functor.js').Functor1<'ThirdParty'>
declare const pairs: Monad<'js/Pair'>
declare const nested: Monad<Compose<'js/Array', 'js/Array'>>

export const either = fromFpTs(E.Monad)
export const map = either.map
export const mapped = fromFpTs(thirdParty).map(String, new Set([1]))
export const validation = fromFpTs(E.getApplicativeValidation(S.Semigroup))
export const bifunctor = fromFpTs({ ...E.getApplicativeValidation(S.Semigroup), ...E.Bifunctor })
export const pointed = fromFpTs(E.Pointed)
export const forFpTs = toFpTs(pairs)
export const carried = toFpTs(nested)
export const future = fromFantasyLand<'Future'>(Future)
export const untyped = fromFantasyLand<'js/Pair'>(JSON.parse('{}'))
export const Pair = toFantasyLand(pairs)
export const wrapped = Pair(['a', 1])['fantasy-land/map'](String)
`

const compilerOptions = {
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
}

// Inside a copy under node_modules, the compiler can name only what the entry points export.
const declarationsOf = (text) =>
  inScratchFolder({ 'package.json': {}, 'app.mts': text, 'tsconfig.json': { compilerOptions } }, (folder) => {
    installTypes(folder)
    outputOf(process.execPath, [compilers['6.0'], '-p', folder])
    return readFileSync(join(folder, 'app.d.mts'), 'utf8').replace(/import\("[^"]+"\)\.|\bE\./g, '')
  })

test('what the bridges give can be named in declarations, and reads as the classes and types themselves', () => {
  expect(declarationsOf(program).match(/(?<=^export declare const ).*(?=;$)/gm)).toEqual(
    expect.arrayContaining([
      'either: Monad<FpTs<"Either", Either<unknown, unknown>>>',
      'map: <A, B, E>(f: (a: A) => B, fa: Either<E, A>) => Either<E, B>',
      'mapped: Set<string>',
      'validation: Applicative<Fixed<FpTs<"Either", Either<unknown, unknown>>, [string]>>',
      'forFpTs: ForFpTs<Monad2<"hkt-land/2/js/Pair">, [unknown, unknown]>',
      'carried: ForFpTs<Monad2C<"hkt-land/1", FpTsCarrier<Compose<"js/Array", "js/Array">>>, unknown[][]>',
      'Pair: Wrapper<Monad<"js/Pair">>',
      'wrapped: Wrapped<Monad<"js/Pair">, [string, string]>',
    ]),
  )
})
