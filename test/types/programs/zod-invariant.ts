import type { Type, TypeClass, TypeParams, Types, Monoid } from 'hkt-land'
import { numberSum } from 'hkt-land/instances'
import { z } from 'zod'
import { typeOf } from '../exact'
import { same } from './support'

interface Invariant<F extends Types> extends TypeClass<F> {
  readonly imap: <I, A, B>(to: (a: A) => B, from: (b: B) => A, fa: Type<F, [I, A]>) => Type<F, [I, B]>
}
declare module 'hkt-land' {
  interface Hkts<Params> {
    'zod/Schema': z.ZodType<TypeParams.First<Params>, TypeParams.Second<Params>>
    Monoid: Monoid<TypeParams.First<Params>>
  }
}
const schema: Invariant<'zod/Schema'> = {
  imap: <I, A, B>(to: (a: A) => B, from: (b: B) => A, fa: z.ZodType<A, I>) =>
    z.codec(fa, z.custom<B>(), { decode: to, encode: from }),
}
const monoid: Invariant<'Monoid'> = {
  imap: (to, from, M) => ({ empty: () => to(M.empty()), concat: (a, b) => to(M.concat(from(a), from(b))) }),
}
const dated =
  <F extends Types>(F: Invariant<F>) =>
  <I>(fa: Type<F, [I, number]>) =>
    F.imap(
      (n) => new Date(n),
      (date) => date.getTime(),
      fa,
    )

const when = dated(schema)(z.number())
typeOf(when).is<z.ZodType<Date, number>>()
same([when.parse(5).getTime(), when.encode(new Date(7))], [5, 7])
const point = schema.imap(
  ({ x }) => x,
  (x) => ({ x }),
  z.object({ x: z.number() }),
)
typeOf(point).is<z.ZodType<number, { x: number }>>()
typeOf(dated(monoid)(numberSum)).is<Monoid<Date>>()
same(dated(monoid)(numberSum).concat(new Date(1), new Date(2)).getTime(), 3)
