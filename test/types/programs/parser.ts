import { all, altAll, deriveMonad, gen, orElse, pipe, pipeable, traverse } from 'hkt-land'
import type { Alternative, Monad, Type, TypeParams, Types } from 'hkt-land'
import { array } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

type Parser<A> = (text: string, at: number) => { value: A; at: number } | undefined
declare module 'hkt-land' {
  interface Hkts<Params> {
    Parser: Parser<TypeParams.First<Params>>
  }
}
const parser: Monad<'Parser'> & Alternative<'Parser'> = deriveMonad({
  of: (value) => (_text, at) => ({ value, at }),
  chain: (f, p) => (text, at) => {
    const first = p(text, at)
    return first && f(first.value)(text, first.at)
  },
  alt: (p, q) => (text, at) => p(text, at) ?? q(text, at),
  zero: () => () => undefined,
})
const P = pipeable(parser)

const many =
  <F extends Types>(M: Monad<F> & Alternative<F>) =>
  <A>(p: Type<F, [A]>): Type<F, [A[]]> =>
    M.alt(
      M.chain((a) => M.map((rest) => [a, ...rest], many(M)(p)), p),
      M.of([]),
    )
const optional =
  <F extends Types>(M: Alternative<F>) =>
  <A>(p: Type<F, [A]>): Type<F, [A | undefined]> =>
    M.alt(
      M.map((a): A | undefined => a, p),
      M.of(undefined),
    )

const char =
  <C extends string>(c: C): Parser<C> =>
  (text, at) =>
    text[at] === c ? { value: c, at: at + 1 } : undefined
const digit = altAll(parser)([...'0123456789'].map(char))
const integer = gen(parser)(function* ($) {
  const sign = yield* $(optional(parser)(char('-')))
  const digits = [yield* $(digit), ...(yield* $(many(parser)(digit)))]
  return Number((sign ?? '') + digits.join(''))
})
typeOf(integer).is<Parser<number>>()
const word = (text: string) =>
  pipe(
    traverse(array, parser)(char, [...text]),
    P.map((cs) => cs.join('')),
  )
const yes = parser.map(() => true, word('yes'))
const point = all(parser)([char('('), integer, char(','), integer, char(')')])
typeOf(point).is<Parser<['(', number, ',', number, ')']>>()

// A choice between parsers of different results is the normal case in a grammar.
const sign = parser.alt(char('+'), char('-'))
typeOf(sign).is<Parser<'+' | '-'>>()
const atom = orElse(parser)(() => yes, integer)
typeOf(atom).is<Parser<number | boolean>>()
const piped = pipe(
  integer,
  P.orElse(() => yes),
)
typeOf(piped).is<Parser<number | boolean>>()

same(point('(-1,23)', 0), { value: ['(', -1, ',', 23, ')'], at: 7 })
same(atom('yes', 0), { value: true, at: 3 })
