import type { Functor, TypeParams } from 'hkt-land'
export const EitherUri = 'Either'
export type Left<A> = { left: true; value: A }
export type Right<A> = { left: false; value: A }
export type Either<A, B> = Left<A> | Right<B>
declare module 'hkt-land' {
  export interface Hkts<Params> {
    [EitherUri]: Either<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
  export interface HktTypeParams<T> {
    [EitherUri]: [T] extends [Either<infer A, infer B>] ? [A, B] : never
  }
}
export const either: Functor<typeof EitherUri> = { map: (f, e) => (e.left ? e : { left: false, value: f(e.value) }) }
