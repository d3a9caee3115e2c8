// Its exports have inferred types, so the compiler must be able to name them all in a declaration file.
const program = `
import { composeMonad, deriveMonad, gen, lift2, readerT, stateT, type Monad, type Type, type TypeParams, type Types } from 'hkt-land'
import { array, promise } from 'hkt-land/instances'
import type { Call, Numbers } from 'hkt-land/fn'
export { wrap } from 'hkt-land/layers'
export { fromFantasyLand } from 'hkt-land/fantasy-land'

export type Box<A> = { boxed: A }
declare module 'hkt-land' {
  interface Hkts<Params> { Box: Box<TypeParams.First<Params>> }
}
export const box = deriveMonad<'Box'>({ of: (boxed) => ({ boxed }), chain: (f, { boxed }) => f(boxed) })
export const twice = <F extends Types>(M: Monad<F>) => <E,>(fa: Type<F, [E, number]>) =>
  gen(M)(function* ($) { return (yield* $(fa)) + (yield* $(fa)) })
export const four: Box<number> = twice(box)(box.of(2))
export const add = lift2(box)
export const App = readerT(stateT(box))
export const one = App.of(1)
export const lists = composeMonad(promise, array)
export const three: Call<Numbers.Add<1>, 2> = 3
// @ts-expect-error the types are not lost on the way
export const wrong: Box<string> = twice(box)(box.of(2))
`

const lawful = `
import * as fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { fromFpTs } from 'hkt-land/fp-ts'
import { checkLaws } from 'hkt-land/laws'

const option = fromFpTs(O.Monad)
export const some: O.Option<string> = option.map((n) => n.toFixed(), O.some(1))
export const report = checkLaws(option, { arbitrary: (value) => fc.oneof(fc.constant(O.none), value.map((a) => O.some(a))) })
// @ts-expect-error the generator is typed against the instance
checkLaws(option, { arbitrary: (value) => fc.array(value) })
`

/** A program that needs no peer, as ESM and as CommonJS. */
export const withNoPeers = { 'app.mts': program, 'other.cts': program.replaceAll('Box', 'Crate') }

/** A program that needs fast-check and fp-ts, as ESM and as CommonJS. */
export const withPeers = { 'app.mts': lawful, 'other.cts': lawful }

export const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' }
