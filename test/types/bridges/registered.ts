import type { ConcurrentFutureInstance, FutureInstance } from 'fluture'
import type { Kind2 } from 'fp-ts/HKT'
import type { Monad, TypeParams, Types } from 'hkt-land'
import type * as purify from 'purify-ts'

export type Right<A> = { left: false; value: A }
export type Either<E, A> = { left: true; value: E } | Right<A>
export type Box<A> = { readonly boxed: A }
export type Job<R, E, A> = { run: (env: R) => Either<E, A> }
export type Machine<S, R, E, A> = { step: (state: S) => Job<R, E, [A, S]> }
export type Stream<T, S, R, E, A> = { chunks: T[]; machine: Machine<S, R, E, A> }
export type Undeclared<A> = { isJust: boolean; value?: A }

declare module 'hkt-land' {
  interface Hkts<Params> {
    // fp-ts has another type under this name.
    Either: Either<TypeParams.Second<Params>, TypeParams.First<Params>>
    Box: Box<TypeParams.First<Params>>
    Job: Job<TypeParams.Third<Params>, TypeParams.Second<Params>, TypeParams.First<Params>>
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
    // Each registry may mention the other.
    ViaFpTs: Kind2<'These', TypeParams.Second<Params>, TypeParams.First<Params>>
    Maybe: purify.Maybe<TypeParams.First<Params>>
    EitherAsync: purify.EitherAsync<TypeParams.Second<Params>, TypeParams.First<Params>>
    Future: FutureInstance<TypeParams.Second<Params>, TypeParams.First<Params>>
    Par: ConcurrentFutureInstance<TypeParams.Second<Params>, TypeParams.First<Params>>
    Undeclared: Undeclared<TypeParams.First<Params>>
  }
}

export type Remote<E, A> = { state: 'loading' } | { state: 'failed'; error: E } | { state: 'done'; result: A }

// As a third party's package does it.
declare module 'fp-ts/lib/HKT' {
  interface URItoKind<A> {
    Box: Box<A>
  }
  interface URItoKind2<E, A> {
    Remote: Remote<E, A>
  }
}

export declare const value: <T>() => T
export declare const monad: <F extends Types>() => Monad<F>
