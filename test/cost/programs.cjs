// Programs for measuring the cost of type-checking. They are fixed, so that figures stay comparable.
const repeat = (n, line) => Array.from({ length: n }, (_, i) => line(i)).join('\n')
const otherTypes = (uris) => repeat(uris, (i) => `interface T${i}<E, A> { t: ${i}; e: E; a: A }`)
const row = (k) => `{ k${k}: A; n: number }`

// One program, for three libraries: `count` generic functions, each called once, beside `uris` other registered types.
const hktLand = (count, uris) => `
import type { Monad, Type, Types, TypeParams } from 'hkt-land'
type Either<E, A> = { left: true; value: E } | { left: false; value: A }
${otherTypes(uris)}
declare module 'hkt-land' {
  interface Hkts<Params> {
    Either: Either<TypeParams.Second<Params>, TypeParams.First<Params>>
    ${repeat(uris, (i) => `T${i}: T${i}<TypeParams.Second<Params>, TypeParams.First<Params>>`)}
  }
  interface HktTypeParams<T> {
    Either: [T] extends [Either<infer E, infer A>] ? [E, A] : never
    ${repeat(uris, (i) => `T${i}: [T] extends [T${i}<infer E, infer A>] ? [E, A] : never`)}
  }
}
declare const M: Monad<'Either'>
declare const e: Either<string, number>
${repeat(
  count,
  (k) => `
export const g${k} = <F extends Types>(M: Monad<F>) =>
  <E, A>(fa: Type<F, [E, A]>, f: (a: A) => Type<F, [E, number]>): Type<F, [E, ${row(k)}]> =>
    M.chain((a) => M.map((n) => ({ k${k}: a, n }), f(a)), fa)
export const u${k}: Either<string, number> = M.map((r) => r.k${k} + r.n, g${k}(M)(e, (n) => M.of(n)))`,
)}
`

const fpTs = (count, uris) => `
import type { Monad, Monad1, Monad2 } from 'fp-ts/Monad'
import type { HKT, Kind, Kind2, URIS, URIS2 } from 'fp-ts/HKT'
import type { Either } from 'fp-ts/Either'
${otherTypes(uris)}
declare module 'fp-ts/HKT' { interface URItoKind2<E, A> { ${repeat(uris, (i) => `T${i}: T${i}<E, A>`)} } }
declare const M: Monad2<'Either'>
declare const e: Either<string, number>
${repeat(
  count,
  (k) => `
export function g${k}<F extends URIS2>(M: Monad2<F>): <E, A>(fa: Kind2<F, E, A>, f: (a: A) => Kind2<F, E, number>) => Kind2<F, E, ${row(k)}>
export function g${k}<F extends URIS>(M: Monad1<F>): <A>(fa: Kind<F, A>, f: (a: A) => Kind<F, number>) => Kind<F, ${row(k)}>
export function g${k}<F>(M: Monad<F>): <A>(fa: HKT<F, A>, f: (a: A) => HKT<F, number>) => HKT<F, ${row(k)}>
export function g${k}<F>(M: Monad<F>): <A>(fa: HKT<F, A>, f: (a: A) => HKT<F, number>) => HKT<F, ${row(k)}> {
  return (fa, f) => M.chain(fa, (a) => M.map(f(a), (n) => ({ k${k}: a, n })))
}
export const u${k}: Either<string, number> = M.map(g${k}(M)(e, (n) => M.of(n)), (r) => r.k${k} + r.n)`,
)}
`

// Effect has no registry, so there are no other types to add.
const effect = (count) => `
import type { Monad } from '@effect/typeclass/Monad'
import type { Kind, TypeLambda } from 'effect/HKT'
import type { Either, EitherTypeLambda } from 'effect/Either'
declare const M: Monad<EitherTypeLambda>
declare const e: Either<number, string>
${repeat(
  count,
  (k) => `
export const g${k} = <F extends TypeLambda>(M: Monad<F>) =>
  <R, O, E, A>(fa: Kind<F, R, O, E, A>, f: (a: A) => Kind<F, R, O, E, number>): Kind<F, R, O, E, ${row(k)}> =>
    M.flatMap(fa, (a) => M.map(f(a), (n) => ({ k${k}: a, n })))
export const u${k}: Either<number, string> = M.map(g${k}(M)(e, (n) => M.of(n)), (r) => r.k${k} + r.n)`,
)}
`

const mapsAndChains = (wrap, unwrap) => (call) =>
  repeat(
    250,
    (k) => `
export const a${k} = ${call('map', `(n) => ${wrap(k)}`, 'e')}
export const b${k} = ${call('chain', `(r) => M.of(${unwrap(k)})`, `a${k}`)}
export const c${k}: Either<string, boolean> = ${call('map', '(n) => n > 0', `b${k}`)}`,
  )

const forBoth = (calls) => ({
  hktLand: hktLand(0, 0) + calls((method, f, fa) => `M.${method}(${f}, ${fa})`),
  fpTs: fpTs(0, 0) + calls((method, f, fa) => `M.${method}(${fa}, ${f})`),
})

// Three ways to make 1,000 calls on a known Either.
const known = {
  'map, each to a new type': forBoth((call) =>
    repeat(1000, (k) => `export const a${k} = ${call('map', `(n) => ({ k${k}: n })`, 'e')}`),
  ),
  'map, chain and of, on the same few types': forBoth(
    mapsAndChains(
      (k) => `n + ${k}`,
      () => 'r',
    ),
  ),
  'map, chain and of, on 250 new types': forBoth(
    mapsAndChains(
      (k) => `({ k${k}: n })`,
      (k) => `r.k${k}`,
    ),
  ),
}

module.exports = { hktLand, fpTs, effect, known }
