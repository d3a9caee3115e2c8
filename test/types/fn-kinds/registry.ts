import type { TypeParams } from 'hkt-land'

export type Either<E, A> = { tag: 'left'; left: E } | { tag: 'right'; right: A }
export type Maybe<A> = { tag: 'none' } | { tag: 'some'; value: A }

export interface Quint<A, B, C, D, E> {
  five: [A, B, C, D, E]
}

declare module 'hkt-land' {
  interface Hkts<Params extends readonly unknown[]> {
    Either: Either<TypeParams.Second<Params>, TypeParams.First<Params>>
    Maybe: Maybe<TypeParams.First<Params>>
    Quint: Quint<
      TypeParams.Fifth<Params>,
      TypeParams.Fourth<Params>,
      TypeParams.Third<Params>,
      TypeParams.Second<Params>,
      TypeParams.First<Params>
    >
  }
}
