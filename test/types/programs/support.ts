// What the programs share: an Either of their own, and a check of their answers.
import { deriveMonad, deriveTraversable } from 'hkt-land'
import type { Monad, Traversable, TypeParams } from 'hkt-land'

export type Either<E, A> = { tag: 'left'; error: E } | { tag: 'right'; value: A }
declare module 'hkt-land' {
  interface Hkts<Params> {
    Either: Either<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
}
export const left = <E, A = never>(error: E): Either<E, A> => ({ tag: 'left', error })
export const right = <A, E = never>(value: A): Either<E, A> => ({ tag: 'right', value })

const monad: Monad<'Either'> = deriveMonad({
  of: (a) => right(a),
  chain: (f, e) => (e.tag === 'left' ? left(e.error) : f(e.value)),
})
const traversable: Traversable<'Either'> = deriveTraversable({
  traverse: (A, f, e) => (e.tag === 'left' ? A.of(left(e.error)) : A.map((b) => right(b), f(e.value))),
})
export const either = { ...traversable, ...monad }

export const same = (actual: unknown, expected: unknown) => {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error(`got ${JSON.stringify(actual)}`)
}
