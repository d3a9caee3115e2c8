import { deriveMonad, deriveTraversable, Done, Next } from 'hkt-land'
import type { ChainRec, Monad, Traversable, TypeParams } from 'hkt-land'

export type Left<E> = { left: true; value: E }
export type Right<A> = { left: false; value: A }
export type Either<E, A> = Left<E> | Right<A>

declare module 'hkt-land' {
  interface Hkts<Params> {
    Either: Either<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
}

export const left = <E, A = never>(value: E): Either<E, A> => ({ left: true, value })
export const right = <A, E = never>(value: A): Either<E, A> => ({ left: false, value })

const monad = deriveMonad<'Either'>({
  of: right,
  map: (f, e) => (e.left ? e : right(f(e.value))),
  chain: (f, e) => (e.left ? e : f(e.value)),
})

const traversable = deriveTraversable<'Either'>({
  traverse: (A, f, e) => (e.left ? A.of(left(e.value)) : A.map((b) => right(b), f(e.value))),
})

export const either: Monad<'Either'> & ChainRec<'Either'> & Traversable<'Either'> = {
  ...traversable,
  ...monad,
  chainRec: (step, seed) => {
    let e = step(Next, Done, seed)
    while (!e.left) {
      if (e.value.done) return right(e.value.value)
      e = step(Next, Done, e.value.value)
    }
    return e
  },
}
