// neverthrow's Result as a Monad, with no change to neverthrow.
import assert from 'node:assert/strict'
import { deriveMonad, gen, traverse, type TypeParams } from 'hkt-land'
import { array } from 'hkt-land/instances'
import { err, ok, type Result } from 'neverthrow'
import { typeOf } from './support/exact'

declare module 'hkt-land' {
  interface Hkts<Params> {
    'neverthrow/Result': Result<TypeParams.First<Params>, TypeParams.Second<Params>>
  }
}

const result = deriveMonad<'neverthrow/Result'>({ of: ok, chain: (f, fa) => fa.andThen(f) })

type NotANumber = { readonly notANumber: string }

const parse = (text: string): Result<number, NotANumber> =>
  /^\d+$/.test(text) ? ok(Number(text)) : err({ notANumber: text })

const parseAll = (line: string) => traverse(array, result)(parse, line.split(' ').filter(Boolean))

const mean = (line: string) =>
  gen(result)(function* ($) {
    const numbers = yield* $(parseAll(line))
    if (numbers.length === 0) yield* $(err('no numbers'))
    return numbers.reduce((sum, n) => sum + n, 0) / numbers.length
  })

typeOf(parseAll('')).is<Result<number[], NotANumber>>()
typeOf(mean('')).is<Result<number, NotANumber | 'no numbers'>>()

for (const [line, expected] of Object.entries({
  '1 2 6': ok(3),
  '1 two 3': err({ notANumber: 'two' }),
  '': err('no numbers'),
})) {
  console.log(`mean('${line}') →`, mean(line))
  assert.deepEqual(mean(line), expected)
}
