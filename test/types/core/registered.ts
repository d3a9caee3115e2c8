// Types of every arity and variance, each registered in one line.
import type { TypeParams } from 'hkt-land'
import type { Either } from './either'

export type { Either, Left, Right } from './either'
export type Option<A> = { some: false } | { some: true; value: A }
export type Reader<R, A> = (env: R) => A
export type State<S, A> = (state: S) => [A, S]
export type Effect<R, E, A> = { run: (env: R) => Either<E, A> }
export type Machine<S, R, E, A> = { step: (state: S, env: R) => Either<E, [A, S]> }
export type Stream<T, S, R, E, A> = { emits: T[]; machine: Machine<S, R, E, A> }
export interface Handler<R, A> {
  handle(request: R): A
}
export type Dictionary<K extends string, A> = { words: Partial<Record<K, A>> }
export type Tagged<_Tag, A> = { tagged: A }

declare module 'hkt-land' {
  interface Hkts<Params> {
    Option: Option<TypeParams.First<Params>>
    Reader: Reader<TypeParams.Second<Params>, TypeParams.First<Params>>
    State: State<TypeParams.Second<Params>, TypeParams.First<Params>>
    Effect: Effect<TypeParams.Third<Params>, TypeParams.Second<Params>, TypeParams.First<Params>>
    Machine: Machine<
      TypeParams.Fourth<Params>,
      TypeParams.Third<Params>,
      TypeParams.Second<Params>,
      TypeParams.First<Params>
    >
    Stream: Stream<
      TypeParams.Fifth<Params>,
      TypeParams.Fourth<Params>,
      TypeParams.Third<Params>,
      TypeParams.Second<Params>,
      TypeParams.First<Params>
    >
    Handler: Handler<TypeParams.Second<Params>, TypeParams.First<Params>>
    Dictionary: Dictionary<TypeParams.Second<Params> & string, TypeParams.First<Params>>
    Tagged: Tagged<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
}
