import { deriveProfunctor } from 'hkt-land'
import type { Profunctor, Type, TypeLambda, TypeParams, Types } from 'hkt-land'
import { func } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { left, right, same, type Either } from './support'

interface Strong<P extends Types> extends Profunctor<P> {
  readonly first: <A, B, C>(p: Type<P, [A, B]>) => Type<P, [[A, C], [B, C]]>
}
interface Choice<P extends Types> extends Profunctor<P> {
  readonly right: <A, B, C>(p: Type<P, [A, B]>) => Type<P, [Either<C, A>, Either<C, B>]>
}
type Lens<S, T, A, B> = <P extends Types>(P: Strong<P>) => (p: Type<P, [A, B]>) => Type<P, [S, T]>
type Prism<S, T, A, B> = <P extends Types>(P: Choice<P>) => (p: Type<P, [A, B]>) => Type<P, [S, T]>
type Affine<S, T, A, B> = <P extends Types>(P: Strong<P> & Choice<P>) => (p: Type<P, [A, B]>) => Type<P, [S, T]>

const lens =
  <S, T, A, B>(get: (s: S) => A, set: (b: B, s: S) => T): Lens<S, T, A, B> =>
  (P) =>
  (p) =>
    P.promap(
      (s: S): [A, S] => [get(s), s],
      ([b, s]) => set(b, s),
      P.first(p),
    )
const prism =
  <S, T, A, B>(match: (s: S) => Either<T, A>, build: (b: B) => T): Prism<S, T, A, B> =>
  (P) =>
  (p) =>
    P.promap(match, (e) => (e.tag === 'left' ? e.error : build(e.value)), P.right(p))
const andThen =
  <S, T, A, B, X, Y>(outer: Affine<S, T, A, B>, inner: Affine<A, B, X, Y>): Affine<S, T, X, Y> =>
  (P) =>
  (p) =>
    outer(P)(inner(P)(p))

const fn: Strong<'js/Function'> & Choice<'js/Function'> = {
  ...func,
  first:
    (f) =>
    ([a, c]) => [f(a), c],
  right: (f) => (e) => (e.tag === 'left' ? e : right(f(e.value))),
}
// The last parameter is a phantom.
interface Forget<R, A, _B> {
  readonly run: (a: A) => R
}
interface ForgetOf<R> extends TypeLambda {
  readonly arity: 2
  readonly type: Forget<R, TypeParams.Second<this['params']>, TypeParams.First<this['params']>>
}
const forget = <R>(): Strong<ForgetOf<R>> => ({
  ...deriveProfunctor<ForgetOf<R>>({ promap: (f, _g, p) => ({ run: (a) => p.run(f(a)) }) }),
  first: (p) => ({ run: ([a]) => p.run(a) }),
})
const view = <S, T, A, B>(optic: Lens<S, T, A, B>, s: S): A => optic(forget<A>())({ run: (a) => a }).run(s)

const box = <A, B>() =>
  lens(
    (s: { boxed: A }) => s.boxed,
    (boxed: B) => ({ boxed }),
  )
const defined = <A, B>() =>
  prism(
    (s: A | null): Either<B | null, A> => (s === null ? left(null) : right(s)),
    (b: B) => b,
  )
const inside = andThen(box<number | null, string | null>(), defined<number, string>())
const shown = inside(fn)((n) => n.toFixed(1))({ boxed: 1 })
typeOf(shown).is<{ boxed: string | null }>()
same(shown, { boxed: '1.0' })
same(view(box<number, number>(), { boxed: 2 }), 2)
