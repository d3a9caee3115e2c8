import { all, deriveMonad, flatMap, gen, traverse } from 'hkt-land'
import type { Reapply, TypeParams, TypeToUri } from 'hkt-land'
import { array } from 'hkt-land/instances'
import { exact, typeOf } from '../exact'
import { same } from './support'

// One class, with methods.
class Io<E, A> {
  constructor(readonly run: () => { error: E } | { value: A }) {}
  static of<A>(value: A): Io<never, A> {
    return new Io<never, A>(() => ({ value }))
  }
  static fail<E>(error: E): Io<E, never> {
    return new Io<E, never>(() => ({ error }))
  }
  map<B>(f: (a: A) => B): Io<E, B> {
    return this.flatMap((a) => Io.of(f(a)))
  }
  flatMap<E2, B>(f: (a: A) => Io<E2, B>): Io<E | E2, B> {
    return new Io<E | E2, B>(() => {
      const r = this.run()
      return 'error' in r ? r : f(r.value).run()
    })
  }
  orElse(fallback: A): Io<never, A> {
    return new Io<never, A>(() => {
      const r = this.run()
      return 'error' in r ? { value: fallback } : r
    })
  }
}
// An abstract class with two subclasses and private state.
abstract class Maybe<A> {
  abstract fold<B>(none: () => B, some: (a: A) => B): B
}
class Just<A> extends Maybe<A> {
  readonly #value: A
  constructor(value: A) {
    super()
    this.#value = value
  }
  fold<B>(_: () => B, some: (a: A) => B): B {
    return some(this.#value)
  }
}
class Nothing extends Maybe<never> {
  fold<B>(none: () => B): B {
    return none()
  }
}
declare module 'hkt-land' {
  interface Hkts<Params> {
    Io: Io<TypeParams.Second<Params>, TypeParams.First<Params>>
    Maybe: Maybe<TypeParams.First<Params>>
  }
}
const io = deriveMonad<'Io'>({ of: Io.of, chain: (f, fa) => fa.flatMap(f) })
const maybe = deriveMonad<'Maybe'>({ of: (a) => new Just(a), chain: (f, fa) => fa.fold(() => new Nothing(), f) })

const job = gen(io)(function* ($) {
  const n = yield* $(Io.of(2))
  if (n > 5) yield* $(Io.fail('big' as const))
  if (n < 0) yield* $(Io.fail(new RangeError()))
  return n.toFixed()
})
typeOf(job).is<Io<'big' | RangeError, string>>()
same(job.run(), { value: '2' })

const half = (n: number) => (n % 2 ? new Nothing() : new Just(n / 2))
typeOf(flatMap(maybe)(half, new Just(4))).is<Maybe<number>>()
typeOf(traverse(array, maybe)(half, [2, 4])).is<Maybe<number[]>>()
typeOf(all(maybe)([new Just(1), half(2)])).is<Maybe<[number, number]>>()
const quarter = gen(maybe)(function* ($) {
  return yield* $(half(yield* $(half(8))))
})
typeOf(quarter).is<Maybe<number>>()
same(
  quarter.fold(
    () => 0,
    (n) => n,
  ),
  2,
)
exact<TypeToUri<Just<number>>, 'Maybe'>()
exact<Reapply<Io<string, number>, [boolean]>, Io<string, boolean>>()
