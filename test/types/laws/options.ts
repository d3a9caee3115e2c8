import * as fc from 'fast-check'
import type { Contravariant, Fixed, Functor, Monad, Monoid, Ord, Type, TypeParams, Types } from 'hkt-land'
import { type Arbitrary, assertLaws, checkLaws, type LawReport, type LawTest, lawTests } from 'hkt-land/laws'
import { typeOf } from '../exact'

type Either<E, A> = { left: true; value: E } | { left: false; value: A }
type State<S, A> = (state: S) => [A, S]

declare module 'hkt-land' {
  interface Hkts<Params> {
    Either: Either<TypeParams.Second<Params>, TypeParams.First<Params>>
    State: State<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
}

declare const left: <E>(value: E) => Either<E, never>
declare const right: <A>(value: A) => Either<never, A>
declare const either: Monad<'Either'>
declare const state: Monad<'State'>
declare const array: Functor<'js/Array'> & Monoid<unknown[]>
declare const promise: Functor<'js/Promise'>
declare const predicate: Contravariant<'js/Predicate'>
declare const validation: Functor<Fixed<'Either', [string]>>
declare const text: Monoid<string> & Ord<string>

// A constructor takes a function of two generators.
typeOf(checkLaws(either, { arbitrary: (value) => fc.oneof(fc.string().map(left), value.map(right)) })).is<
  Promise<LawReport>
>()
typeOf(assertLaws(either, { arbitrary: (value) => value.map(right) })).is<Promise<void>>()
typeOf(
  lawTests(either, {
    arbitrary: (first, second) => {
      typeOf(first).is<Arbitrary<unknown>>()
      typeOf(fc.array(second)).is<fc.Arbitrary<unknown[]>>()
      typeOf(fc.record({ n: first.map(Number) })).is<fc.Arbitrary<{ n: number }>>()
      typeOf(first.chain(() => fc.string())).is<Arbitrary<string>>()
      return fc.oneof(second.map(left), first.map(right))
    },
  }),
).is<LawTest[]>()
// @ts-expect-error an array is not an Either
checkLaws(either, { arbitrary: (value) => fc.array(value) })
// @ts-expect-error a constructor needs a function
checkLaws(either, { arbitrary: fc.string().map(left) })
// @ts-expect-error the error type is pinned to string
checkLaws(validation, { arbitrary: () => fc.nat().map(left) })

// Users' own generic helpers fit.
const arrays = <A>(item: fc.Arbitrary<A>): fc.Arbitrary<A[]> => fc.array(item)
checkLaws(array, { arbitrary: arrays, observe: (xs) => typeOf(xs).is<unknown[]>() })
checkLaws(array, { arbitrary: fc.array(fc.nat()), algebras: ['Monoid'] })

// A plain type takes an Arbitrary, and is observed at the instance's type.
checkLaws(text, { arbitrary: fc.constantFrom('a', 'b'), observe: (value) => typeOf(value).is<string>() })
// @ts-expect-error numbers are not strings
checkLaws(text, { arbitrary: fc.nat() })
// @ts-expect-error a plain type needs an Arbitrary
checkLaws(text, { arbitrary: () => fc.string() })

// observe takes what arbitrary gives, and equals takes what observe gives, awaited.
checkLaws(state, {
  arbitrary: (value) => value.map((x): State<number, unknown> => (n) => [x, n + 1]),
  observe: (run, input) => run(input),
  equals: (a, b) => {
    typeOf(a).is<[unknown, number]>()
    return a[1] === b[1]
  },
})
checkLaws(promise, {
  arbitrary: (value) => value.map((x) => Promise.resolve(x)),
  observe: async (p) => ({ result: await p }),
  equals: (a) => {
    typeOf(a).is<{ result: unknown }>()
    return true
  },
})
checkLaws(text, { arbitrary: fc.string(), equals: (a, b) => (typeOf(a).is<string>(), a === b) })
// @ts-expect-error observe is for another type
checkLaws(either, { arbitrary: (value) => value.map(right), observe: (xs: unknown[]) => xs })
// @ts-expect-error equals must take what observe gives
checkLaws(text, { arbitrary: fc.string(), observe: (s) => s.length, equals: (a: string, b: string) => a === b })

// A function needs no annotation to be observed, and a value is observed at the instance's type.
declare const reader: Monad<'js/Function'>
declare const iterable: Monad<'js/Iterable'>
checkLaws(reader, { arbitrary: (value) => fc.func(value), observe: (run, input) => [run(input)] })
checkLaws(reader, { arbitrary: (value) => value.map((x) => () => x), observe: (run, input) => [run(input)] })
checkLaws(predicate, { arbitrary: () => fc.func(fc.boolean()), observe: (test, input) => test(input) })
checkLaws(iterable, { arbitrary: (value) => fc.array(value), observe: (xs) => typeOf(xs).is<Iterable<unknown>>() })
// @ts-expect-error an annotation still counts
checkLaws(reader, { arbitrary: (value) => value.map((x) => (_env: string) => x), observe: (run) => run(1) })

// elements decides what the generators give.
checkLaws(array, { elements: fc.nat(), arbitrary: (value) => (typeOf(value).is<Arbitrary<number>>(), fc.array(value)) })
checkLaws(array, { arbitrary: (value) => (typeOf(value).is<Arbitrary<number>>(), fc.array(value)), elements: fc.nat() })
checkLaws(predicate, {
  elements: fc.nat(),
  arbitrary: (value) => value.map((n) => (x: number) => x > n),
  observe: (p, input) => p(input),
})
// @ts-expect-error the default elements are not all numbers
checkLaws(array, { arbitrary: (value: fc.Arbitrary<number>) => fc.array(value) })

// Instances with no annotation, and generic code.
checkLaws({ concat: (a: number, b: number) => a + b }, { arbitrary: fc.nat() })
// @ts-expect-error the methods say that values are numbers
checkLaws({ concat: (a: number, b: number) => a + b }, { arbitrary: fc.string() })
checkLaws(
  { map: <A, B>(f: (a: A) => B, xs: A[]) => xs.map((x) => f(x)) },
  { arbitrary: (value) => fc.array(value), observe: (xs) => typeOf(xs).is<unknown[]>() },
)
declare const untyped: any
checkLaws(untyped, { arbitrary: (value) => fc.array(value), observe: (xs) => xs.length })
checkLaws(untyped, { arbitrary: fc.nat(), observe: (n) => n + 1 })
export const anyMonoid = <T>(M: Monoid<T>, arbitrary: fc.Arbitrary<T>) => checkLaws(M, { arbitrary })
export const anyMonad = <F extends Types>(M: Monad<F>) =>
  checkLaws(M, { arbitrary: (value) => value.map((x) => M.of(x)) })
export const anyValues = <F extends Types>(M: Monad<F>, values: fc.Arbitrary<Type<F, [unknown]>>) =>
  checkLaws(M, { arbitrary: () => values })

// @ts-expect-error an unknown algebra
checkLaws(text, { arbitrary: fc.string(), algebras: ['Monid'] })
// @ts-expect-error an unknown option
checkLaws(text, { arbitrary: fc.string(), numRuns: 1 })

// A result's status says which fields it has.
declare const report: LawReport
for (const result of report.results) {
  if (result.status === 'broken') typeOf(result.printed.left).is<string>()
  // @ts-expect-error only a broken law has sides
  else void result.left
}
