import type { Functor, Type, Types } from 'hkt-land'

export const same = <F extends Types, E, A>(fa: Type<F, [E, A]>): Type<F, [never, E, A]> => fa
// @ts-expect-error F<A> is not F<B>
export const otherElement = <F extends Types, A, B>(fa: Type<F, [A]>): Type<F, [B]> => fa
// @ts-expect-error nor a wider F, since F may be contravariant
export const wider = <F extends Types>(fa: Type<F, [1]>): Type<F, [number]> => fa
// @ts-expect-error nor a narrower one
export const narrower = <F extends Types>(fa: Type<F, [number]>): Type<F, [1]> => fa
// @ts-expect-error F<A> is not G<A>
export const otherType = <F extends Types, G extends Types, A>(fa: Type<F, [A]>): Type<G, [A]> => fa
// @ts-expect-error even when G extends F
export const subType = <F extends Types, G extends F, A>(ga: Type<G, [A]>): Type<F, [A]> => ga
// @ts-expect-error an error slot is not dropped
export const dropped = <F extends Types, E, A>(fa: Type<F, [E, A]>): Type<F, [A]> => fa
// @ts-expect-error nor the leftmost slot
export const leftmost = <F extends Types>(fa: Type<F, [5, 4, 3, 2, 1]>): Type<F, [4, 3, 2, 1]> => fa
// @ts-expect-error a slot is not made up either
export const invented = <F extends Types, E, A>(fa: Type<F, [A]>): Type<F, [E, A]> => fa
// @ts-expect-error an open value may be null
export const anObject = <F extends Types>(fa: Type<F, [1]>): {} => fa
// @ts-expect-error and nothing concrete is one
export const anArray = <F extends Types>(items: 1[]): Type<F, [1]> => items
// @ts-expect-error an instance for F is not one for G
export const otherInstance = <F extends Types, G extends Types>(F: Functor<F>): Functor<G> => F
// @ts-expect-error nor one for every type
export const anyInstance = (F: Functor<'js/Array'>): Functor<Types> => F
