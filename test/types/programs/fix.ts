import type { Functor, Monad, Traversable, Type, TypeParams, Types, Fixed } from 'hkt-land'
import { deriveTraversable, lift2, pin } from 'hkt-land'
import { nullable } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

interface Fix<F extends Types> {
  readonly unfix: Type<F, [Fix<F>]>
}
const cata =
  <F extends Types>(F: Functor<F>) =>
  <A>(algebra: (fa: Type<F, [A]>) => A) => {
    const go = (term: Fix<F>): A => algebra(F.map(go, term.unfix))
    return go
  }
const ana =
  <F extends Types>(F: Functor<F>) =>
  <A>(coalgebra: (a: A) => Type<F, [A]>) => {
    const go = (a: A): Fix<F> => ({ unfix: F.map(go, coalgebra(a)) })
    return go
  }
const hylo =
  <F extends Types>(F: Functor<F>) =>
  <A, B>(algebra: (fb: Type<F, [B]>) => B, coalgebra: (a: A) => Type<F, [A]>) => {
    const go = (a: A): B => algebra(F.map(go, coalgebra(a)))
    return go
  }
const cataM =
  <F extends Types, M extends Types>(T: Traversable<F>, M: Monad<M>) =>
  <E, A>(algebra: (fa: Type<F, [A]>) => Type<M, [E, A]>) => {
    const go = (term: Fix<F>): Type<M, [E, A]> => M.chain(algebra, T.traverse(M, go, term.unfix))
    return go
  }

type Expr<A> = { op: 'num'; n: number } | { op: 'add' | 'div'; l: A; r: A }
type ListF<H, A> = { nil: true } | { nil: false; head: H; tail: A }
declare module 'hkt-land' {
  interface Hkts<Params> {
    Expr: Expr<TypeParams.First<Params>>
    ListF: ListF<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
}
const num = <A>(n: number): Expr<A> => ({ op: 'num', n })
const bin = <A>(op: 'add' | 'div', l: A, r: A): Expr<A> => ({ op, l, r })
const expr = deriveTraversable<'Expr'>({
  traverse: (A, f, e) => (e.op === 'num' ? A.of(num(e.n)) : lift2(A)((l, r) => bin(e.op, l, r), f(e.l), f(e.r))),
})
const listF: Functor<'ListF'> = { map: (f, l) => (l.nil ? l : { ...l, tail: f(l.tail) }) }

const evaluate = cata(expr)<number>((e) => (e.op === 'num' ? e.n : e.op === 'add' ? e.l + e.r : e.l / e.r))
const fibonacci = ana(expr)((n: number): Expr<number> => (n < 2 ? num(n) : bin('add', n - 1, n - 2)))
typeOf(evaluate).is<(term: Fix<'Expr'>) => number>()
typeOf(fibonacci).is<(a: number) => Fix<'Expr'>>()
same(evaluate(fibonacci(10)), 55)

const safely = cataM(
  expr,
  nullable,
)((e: Expr<number>) => (e.op === 'num' ? e.n : e.op === 'add' ? e.l + e.r : e.r === 0 ? null : e.l / e.r))
typeOf(safely(fibonacci(3))).is<number | null | undefined>()

const numbers: Functor<Fixed<'ListF', [number]>> = pin<[number]>()(listF)
const factorial = hylo(numbers)<number, number>(
  (l) => (l.nil ? 1 : l.head * l.tail),
  (n) => (n === 0 ? { nil: true } : { nil: false, head: n, tail: n - 1 }),
)
same(factorial(5), 120)
