// In generic code, `of` and `map` follow the expected type, unless that is not yet complete.
import { all, flatten, gen, partition, tap } from 'hkt-land'
import type { Filterable, Monad, Type, Types } from 'hkt-land'
import { typeOf } from '../exact'
import { value } from './given'

const accept = <T>(_value: T) => {}

export const followed = <F extends Types, E, A>(M: Monad<F>, fa: Type<F, [E, number]>, a: A) => {
  accept<Type<F, [void]>>(M.of(undefined))
  accept<Type<F, [Date | undefined]>>(M.of(undefined))
  accept<Type<F, [number[]]>>(M.of([]))
  accept<Type<F, ['a' | 'b']>>(M.of('a'))
  accept<Type<F, [A | undefined]>>(M.of(a))
  accept<Type<F, [(n: number) => string]>>(M.of((n) => n.toFixed()))
  accept<Type<F, [E, { id: number; tags: string[] }]>>(M.map((id) => ({ id, tags: [] }), fa))
  accept<Type<F, [E, 'a' | 'b']>>(M.chain((n) => (n ? M.of('a') : M.map(() => 'b', fa)), fa))
  accept<Type<F, [E, { tags: string[] }]>>(
    gen(M)(function* ($) {
      yield* $(fa)
      return { tags: [] }
    }),
  )
  // prettier-ignore
  // @ts-expect-error what the body returns must fit
  accept<Type<F, [E, string]>>(gen(M)(function* ($) { return yield* $(fa) }))
  // @ts-expect-error the value must fit
  accept<Type<F, [string]>>(M.of(1))
  // @ts-expect-error and so must the result
  accept<Type<F, [E, string]>>(M.map((n) => n, fa))

  typeOf(M.of(1)).is<Type<F, [number]>>()
  typeOf(M.of([])).is<Type<F, [never[]]>>()
  typeOf(M.of<number, E>(1)).is<Type<F, [E, number]>>()
  typeOf(M.map(() => 'a', fa)).is<Type<F, [E, string]>>()
}

type Free<F extends Types, A> = { pure: A } | { layer: Type<F, [Free<F, A>]> }

export const incomplete = <F extends Types, E, A>(M: Monad<F> & Filterable<F>, fa: Type<F, [E, A]>) => {
  type Of<X> = Type<F, [E, X]>
  typeOf(flatten(M)(M.map(() => fa, fa))).is<Of<A>>()
  typeOf(value<<X>(nested: Of<Of<X>[]>) => X>()(M.map(() => [fa], fa))).is<A>()
  typeOf(value<<X>(layer: Of<Free<F, X>>) => X>()(M.map(value<(a: A) => Free<F, A>>(), fa))).is<A>()
  typeOf(value<<X, Y>(ff: Of<(x: X) => Y>) => [X, Y]>()(M.map((a) => (_text: string) => a, fa))).is<[string, A]>()
  typeOf(value<<X>(maybe: Of<X | undefined>) => X>()(M.map((a) => (a ? [a] : undefined), fa))).is<(A & {})[]>()

  const anything = (_: unknown) => true
  typeOf(
    tap(M)(
      (_: unknown) => fa,
      M.map((a) => [a], fa),
    ),
  ).is<Of<A[]>>()
  typeOf(
    M.filter(
      anything,
      M.map((a) => [a], fa),
    ),
  ).is<Of<A[]>>()
  typeOf(
    partition(M)(
      anything,
      M.map((a) => [a], fa),
    ),
  ).is<[Of<A[]>, Of<A[]>]>()
}

export const plainSignatures = <F extends Types>(
  M: Monad<F>,
  of: <A, E, R, S, T>(a: A) => Type<F, [T, S, R, E, A]>,
  map: <A, B, E, R, S, T>(f: (a: A) => B, fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>,
) => {
  accept<Monad<F>>({ ...M, of, map })
  accept<[typeof of, typeof map]>([M.of, M.map])
}

export const besideStepsWithNoError = <F extends Types>(M: Monad<F>, fa: Type<F, [string]>) => {
  accept<Type<F, [number[]]>>(all(M)([M.of(1), M.of(2)]))
  const record = gen(M)(function* ($) {
    return yield* $(all(M)({ n: M.of(1), text: fa }))
  })
  typeOf(record).is<Type<F, [{ n: number; text: string }]>>()
}

export const withTypeArguments = <F extends Types, E>(M: Monad<F>, fa: Type<F, [E, number]>) => {
  typeOf(all(M)<[Type<F, [E, number]>], E>([fa])).is<Type<F, [E, [number]]>>()
  // @ts-expect-error the items must be those that are named
  all(M)<[Type<F, [E, string]>], E>([fa])
  // @ts-expect-error in a record too
  all(M)<{ a: Type<F, [E, string]> }, E>({ a: fa })
}
