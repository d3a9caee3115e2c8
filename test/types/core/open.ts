import type * as H from 'hkt-land'
import type { Monad, Traversable, Type, TypeClass, TypeParams, Types } from 'hkt-land'
import { typeOf } from '../exact'
import type { Effect, Either, Machine, Option, Stream } from './registered'

type Everything<F extends Types> = H.Category<F> &
  H.Filterable<F> &
  H.Bifunctor<F> &
  H.Contravariant<F> &
  H.Profunctor<F> &
  H.Alternative<F> &
  H.ChainRec<F> &
  H.Monad<F> &
  H.Comonad<F> &
  H.Traversable<F>

// Every method is implemented by a call of the same method.
export const forward = <F extends Types>(X: Everything<F>): Everything<F> => ({
  compose: (ab, bc) => X.compose(ab, bc),
  id: () => X.id(),
  filter: (p, fa) => X.filter(p, fa),
  map: (f, fa) => X.map(f, fa),
  bimap: (f, g, fa) => X.bimap(f, g, fa),
  contramap: (f, fb) => X.contramap(f, fb),
  promap: (f, g, fa) => X.promap(f, g, fa),
  ap: (ff, fa) => X.ap(ff, fa),
  of: (a) => X.of(a),
  traverseArray: (f, items) => X.traverseArray!(f, items),
  alt: (a, b) => X.alt(a, b),
  zero: () => X.zero(),
  chain: (f, fa) => X.chain(f, fa),
  chainRec: (step, seed) => X.chainRec(step, seed),
  reduce: (f, seed, fa) => X.reduce(f, seed, fa),
  extend: (f, fa) => X.extend(f, fa),
  extract: (fa) => X.extract(fa),
  traverse: (A, f, fa) => X.traverse(A, f, fa),
})

export const wrong = <F extends Types>(X: Everything<F>): Partial<Everything<F>> => ({
  // @ts-expect-error the function is not applied
  map: (_f, fa) => fa,
  // @ts-expect-error the result is nested
  chain: (f, fa) => X.map(f, fa),
  // @ts-expect-error the arrows are in the wrong order
  compose: (ab, bc) => X.compose(bc, ab),
  // @ts-expect-error a plain value is no F
  of: (a) => a,
})

export const results = <F extends Types, G extends Types, E>(
  X: Everything<F>,
  A: H.Applicative<G>,
  fa: Type<F, [E, number]>,
  f: (n: number) => Type<G, [string, boolean]>,
) => {
  typeOf(X.map(String, fa)).is<Type<F, [E, string]>>()
  typeOf(X.of(1)).is<Type<F, [number]>>()
  typeOf(X.chain((n) => X.of([n]), fa)).is<Type<F, [E, number[]]>>()
  typeOf(X.bimap((e) => [e], String, fa)).is<Type<F, [E[], string]>>()
  typeOf(X.extract(fa)).is<number>()
  typeOf(X.traverse(A, f, fa)).is<Type<G, [string, Type<F, [E, boolean]>]>>()
  typeOf(X.chainRec((next, done, n) => X.map((m) => (m < n ? next(m) : done('end')), fa), 9)).is<Type<F, [E, string]>>()
  // @ts-expect-error the error slot is kept
  typeOf(X.map(String, fa)).is<Type<F, [string]>>()
}

const pair =
  <F extends Types>(M: Monad<F>) =>
  <A, B, E, R, S, T>(fa: Type<F, [T, S, R, E, A]>, fb: Type<F, [T, S, R, E, B]>) =>
    M.chain((a) => M.map((b) => ({ a, b }), fb), fa)

const twice =
  <F extends Types>(M: Monad<F>) =>
  <A, E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) =>
    pair(M)(fa, fa)

declare const monad: <F extends Types>(uri: F) => Monad<F> & Traversable<F>
declare const value: <T>() => T
type Both = { a: 1; b: 1 }
typeOf(twice(monad('Option'))(value<Option<1>>())).is<Option<Both>>()
typeOf(twice(monad('Either'))(value<Either<2, 1>>())).is<Either<2, Both>>()
typeOf(twice(monad('Effect'))(value<Effect<3, 2, 1>>())).is<Effect<3, 2, Both>>()
typeOf(twice(monad('Machine'))(value<Machine<4, 3, 2, 1>>())).is<Machine<4, 3, 2, Both>>()
typeOf(twice(monad('Stream'))(value<Stream<5, 4, 3, 2, 1>>())).is<Stream<5, 4, 3, 2, Both>>()
// @ts-expect-error a value of another constructor
twice(monad('Option'))(value<Either<2, 1>>())

// A user's own class, in the same style.
interface Recover<F extends Types> extends TypeClass<F> {
  readonly recover: {
    1: never
    2: <A, E, X>(f: (e: E) => Type<F, [X, A]>, fa: Type<F, [E, A]>) => Type<F, [X, A]>
    3: <A, E, X, R>(f: (e: E) => Type<F, [R, X, A]>, fa: Type<F, [R, E, A]>) => Type<F, [R, X, A]>
    4: <A, E, X, R, S>(f: (e: E) => Type<F, [S, R, X, A]>, fa: Type<F, [S, R, E, A]>) => Type<F, [S, R, X, A]>
    5: <A, E, X, R, S, T>(
      f: (e: E) => Type<F, [T, S, R, X, A]>,
      fa: Type<F, [T, S, R, E, A]>,
    ) => Type<F, [T, S, R, X, A]>
  }[TypeParams.Length<F>]
}

const orElse =
  <F extends Types>(M: Monad<F> & Recover<F>) =>
  <A, E, R>(fallback: A, fa: Type<F, [R, E, A]>): Type<F, [R, never, A]> =>
    M.recover(() => M.of(fallback), fa)

export const forwardOwn = <F extends Types>(X: Recover<F>): Recover<F> => ({ recover: (f, fa) => X.recover(f, fa) })
// @ts-expect-error the error is not handled
export const wrongOwn = <F extends Types>(): Recover<F> => ({ recover: (_f, fa) => fa })

const recover: Recover<'Either'> = { recover: (f, e) => (e.left ? f(e.value) : e) }
typeOf(orElse({ ...monad('Either'), ...recover })(0, value<Either<string, number>>())).is<Either<never, number>>()
