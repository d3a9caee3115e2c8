import { Done, Next, tailRecursion } from 'hkt-land'
import type {
  Applicative,
  Bifunctor,
  Category,
  ChainRec,
  Monad,
  Plus,
  Profunctor,
  Traversable,
  Unconstrained,
} from 'hkt-land'
import { typeOf } from '../exact'
import { either } from './either'
import type { Effect, Either, Handler, Machine, Option, Reader, Right, State, Stream } from './registered'

declare const result: Either<string, number>
declare const M: Monad<'Either'> & ChainRec<'Either'> & Traversable<'Either'>
declare const reader: Monad<'Reader'>
declare const state: Monad<'State'>
declare const handler: Monad<'Handler'>
declare const machine: Monad<'Machine'>
declare const stream: Monad<'Stream'> & Plus<'Stream'> & Traversable<'Stream'>
declare const option: Applicative<'Option'> & Plus<'Option'>
declare const array: Traversable<'js/Array'>

typeOf(either.map((n) => n > 0, result)).is<Either<string, boolean>>()
typeOf(M.chain((n) => M.of([n]), result)).is<Either<string, number[]>>()
// @ts-expect-error the error type is kept
typeOf(either.map((n) => n > 0, result)).is<Either<never, boolean>>()

// `of` and `zero` demand nothing of the other slots.
typeOf(M.of(1)).is<Either<never, number>>()
typeOf(reader.of(1)).is<Reader<unknown, number>>()
typeOf(handler.of(1)).is<Handler<unknown, number>>()
typeOf(state.of(1)).is<State<Unconstrained, number>>()
typeOf(machine.of(1)).is<Machine<Unconstrained, unknown, never, number>>()
typeOf(stream.of(1)).is<Stream<never, Unconstrained, unknown, never, number>>()
typeOf(stream.zero()).is<Stream<never, Unconstrained, unknown, never, never>>()
typeOf(option.zero()).is<Option<never>>()
export const fromContext: State<string, number> = state.of(1)
// @ts-expect-error not an unknown error
typeOf(M.of(1)).is<Either<unknown, number>>()

declare const parse: (text: string) => Either<Error, number>
declare const succeed: (text: string) => Right<number>
declare const load: (text: string) => Stream<5, 4, 3, 2, 1>
declare const source: Stream<'t', 's', 'r', 'e', string>
typeOf(array.traverse(M, parse, ['1'])).is<Either<Error, number[]>>()
typeOf(array.traverse(M, (text) => parse(text), ['1'])).is<Either<Error, number[]>>()
typeOf(array.traverse(M, succeed, ['1'])).is<Either<never, number[]>>()
typeOf(array.traverse(M, (n) => M.of(n > 0), [1])).is<Either<never, boolean[]>>()
typeOf(array.traverse(M, M.of, [1])).is<Either<never, number[]>>()
typeOf(array.traverse(M, (n) => (n > 0 ? { left: false, value: n } : { left: true, value: new Error() }), [1])).is<
  Either<Error, number[]>
>()
typeOf(array.traverse(reader, (n) => (env: string) => env.length + n, [1])).is<Reader<string, number[]>>()
typeOf(array.traverse(state, (n) => (total: number) => [String(n), total + n], [1])).is<State<number, string[]>>()
typeOf(M.traverse(option, (n) => option.of([n]), result)).is<Option<Either<string, number[]>>>()
typeOf(stream.traverse(stream, load, source)).is<Stream<5, 4, 3, 2, Stream<'t', 's', 'r', 'e', 1>>>()
// @ts-expect-error the callback gives a value of the applicative
array.traverse(option, parse, ['1'])
// @ts-expect-error and takes an element
array.traverse(M, parse, [1])

typeOf(M.chainRec((next, done, n) => M.of(n < 9 ? next(n + 1) : done(String(n))), 0)).is<Either<never, string>>()
typeOf(M.chainRec((next, done, n) => M.map((m) => (m < 9 ? next(n + m) : done([m])), result), 0)).is<
  Either<string, number[]>
>()
typeOf(tailRecursion((next, done, n) => (n < 9 ? next(n + 1) : done(String(n))), 0)).is<string>()
// @ts-expect-error next takes what the seed is
tailRecursion((next, done, n) => (n < 9 ? next('more') : done(n)), 0)

export const eitherChainRec: ChainRec<'Either'>['chainRec'] = (step, seed) => {
  let outcome = step(Next, Done, seed)
  while (!outcome.left && !outcome.value.done) outcome = step(Next, Done, outcome.value.value)
  return outcome.left ? outcome : outcome.value.done ? { left: false, value: outcome.value.value } : fail()
}
declare const fail: () => never

export const effect: Monad<'Effect'>['chain'] = (f, fa) => ({
  run: (env) => {
    const first = fa.run(env)
    return first.left ? first : f(first.value).run(env)
  },
})
export const asEffect = (value: Effect<1, 2, 3>) => typeOf(effect(() => value, value)).is<Effect<1, 2, 3>>()

declare const left: <E, A = never>(error: E) => Either<E, A>
declare const right: <A, E = never>(value: A) => Either<E, A>
export const eitherTraverse: Traversable<'Either'>['traverse'] = (A, f, e) =>
  e.left ? A.of(left(e.value)) : A.map((b) => right(b), f(e.value))

// A one-parameter type is no Bifunctor, Profunctor or Category, whatever is offered.
declare const optionMap: Applicative<'Option'>['map']
// @ts-expect-error one parameter
export const bifunctor: Bifunctor<'Option'> = { map: optionMap, bimap: fail }
// @ts-expect-error one parameter
export const profunctor: Profunctor<'Option'> = { map: optionMap, promap: fail }
// @ts-expect-error one parameter
export const category: Category<'Option'> = { compose: fail, id: fail }
