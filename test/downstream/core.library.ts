// Every function of the root, with a known constructor and with an open one. Only the root is imported.
import * as H from 'hkt-land'
import type { Type, TypeParams, Types } from 'hkt-land'

export type Result<E, A> = { ok: false; error: E } | { ok: true; value: A }
declare module 'hkt-land' {
  interface Hkts<Params> {
    'library/Result': Result<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
}
type Everything<F extends Types> = H.MonadError<F> &
  H.ChainRec<F> &
  H.Alternative<F> &
  H.Filterable<F> &
  H.Traversable<F> &
  H.Bifunctor<F> &
  H.Comonad<F> &
  H.Category<F> &
  H.Profunctor<F> &
  H.Contravariant<F>
declare const list: H.Traversable<'js/Array'>, sum: H.Monoid<number>, ord: H.Ord<number>
declare const result: Everything<'library/Result'>
const counter = H.stateT(result)

export const inline = H.deriveMonad({
  URI: 'js/Array',
  of: (a) => [a],
  chain: (f, items) => items.flatMap((a) => f(a)),
  alt: (a, b) => [...a, ...b],
})

export const known = {
  all: H.all(result),
  gen: H.gen(result),
  flatMap: H.flatMap(result),
  tap: H.tap(result),
  flatten: H.flatten(result),
  kleisli: H.kleisli(result),
  traverse: H.traverse(list, result),
  sequence: H.sequence(list, result),
  lift2: H.lift2(result),
  when: H.when(result),
  altAll: H.altAll(result),
  filterMap: H.filterMap(result),
  partition: H.partition(result),
  foldM: H.foldM(list, result),
  foldMap: H.foldMap(list, sum),
  reduceRight: H.reduceRight(list),
  toArray: H.toArray(list),
  piped: H.pipeable(result),
  forms: { ...H.pipeable(result) },
  step: H.pipeable(result).flatMap((n: number) => result.of(String(n))),
  methods: { ...result },
  pinned: H.pin<[Error]>()(result),
  pinnedMethods: { ...H.pin<[Error]>()(result) },
  pinning: H.pin<[Error]>(),
  reader: H.readerT(result),
  writer: H.writerT(sum, result),
  state: counter,
  stateMethods: { ...counter },
  stateForms: { ...H.pipeable(counter) },
  stateLift2: H.lift2(counter),
  start: counter.of(1),
}

export const open = <F extends Types>(M: Everything<F>) => ({
  all: H.all(M),
  gen: H.gen(M),
  flatMap: H.flatMap(M),
  tap: H.tap(M),
  flatten: H.flatten(M),
  kleisli: H.kleisli(M),
  traverse: H.traverse(list, M),
  traversed: H.traverse(M, result),
  sequence: H.sequence(list, M),
  lift2: H.lift2(M),
  when: H.when(M),
  altAll: H.altAll(M),
  filterMap: H.filterMap(M),
  partition: H.partition(M),
  foldM: H.foldM(list, M),
  foldMap: H.foldMap(M, sum),
  reduceRight: H.reduceRight(M),
  toArray: H.toArray(M),
  piped: H.pipeable(M),
  forms: { ...H.pipeable(M) },
  methods: { ...M },
  pinned: H.pin<[Error]>()(M),
  pinnedMethods: { ...H.pin<[Error]>()(M) },
  reader: H.readerT(M),
  writer: H.writerT(sum, M),
  state: H.stateT(M),
  stack: { ...H.readerT(H.stateT(M)) },
  functor: H.composeFunctor(list, M),
  applicative: H.composeApplicative(M, M),
  foldable: H.composeFoldable(list, M),
  traversable: H.composeTraversable(list, M),
  monad: { ...H.composeMonad(M, result) },
  nested: H.composeApplicative(M, M).of(1),
  derived: [
    H.deriveMonad<F>(M),
    H.deriveChain<F>(M),
    H.deriveApplicative<F>(M),
    H.deriveBifunctor<F>(M),
    H.deriveProfunctor<F>(M),
    H.deriveTraversable<F>(M),
  ] as const,
})

export const over = <F extends Types, Base>(M: H.Monad<F> & Base) => H.stateT<F, Base>(M)
export const formsOf = <F extends Types, Instance>(instance: H.TypeClass<F> & Instance) =>
  H.pipeable<F, Instance>(instance)
export const fresh = <F extends Types>(M: H.Monad<F>) => {
  const T = H.stateT(M)
  return H.gen(T)(function* ($) {
    const n = yield* $(T.get<number>())
    yield* $(T.put(n + 1))
    return n
  })
}

// Results that wait on a type variable.
export const followed = <Value extends Result<unknown, unknown>>(value: Value) =>
  H.flatMap(result)(() => result.of(1), value)
export const pipedOn = <Value extends Result<string, number>>(value: Value) => H.pipe(value, known.step)
export const pairs = <F extends Types, Values extends Type<F, [number]>[]>(M: H.Monad<F>, values: Values) =>
  H.all(M)(values)
export const relabel = <T>(value: T, relabelled: H.Reapply<T, [string]>, params: TypeParams.Of<T>) => ({
  value,
  relabelled,
  params,
})

export const functions = {
  deriveMonad: H.deriveMonad,
  pin: H.pin,
  pipe: H.pipe,
  stateT: H.stateT,
  flatMap: H.flatMap,
  pipeable: H.pipeable,
  writerT: H.writerT,
}
export const values = {
  total: H.concatAll(sum),
  order: [H.compare(ord), H.min(ord), H.max(ord)] as const,
  tuples: [H.tupleSetoid(ord), H.tupleOrd(ord), H.tupleMonoid(sum)] as const,
  records: [H.recordSetoid({ n: ord }), H.recordOrd({ n: ord }), H.recordMonoid({ n: sum })] as const,
  steps: [H.Next(1), H.Done('end')] as const,
  loop: H.tailRecursion,
}
