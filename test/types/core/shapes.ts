// Unions that inference reads only as a whole, and steps that are generic functions.
import { foldM, lift2, pipe, pipeable, sequence, stateT, when } from 'hkt-land'
import type { Monad, Traversable, TypeLambda, TypeParams } from 'hkt-land'
import { array, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { value } from './given'

type Tagged<E, A> = ['failed', E] | ['ok', A]
interface Tagging extends TypeLambda {
  readonly arity: 2
  readonly type: Tagged<TypeParams.Second<this['params']>, TypeParams.First<this['params']>>
}
const tagging = value<Monad<Tagging> & Traversable<Tagging>>()
const tagged = value<Tagged<Error, number>>()

typeOf(lift2(tagging)((a, b) => a + b, tagged, tagged)).is<Tagged<Error, number>>()
typeOf(when(tagging)(true, tagged)).is<Tagged<Error, void>>()
typeOf(stateT(tagging).lift<number, Error, never, never, Date>(tagged)).is<
  (state: Date) => Tagged<Error, [number, Date]>
>()
typeOf(sequence(tagging, array)(value<Tagged<Error, number[]>>())).is<Tagged<Error, number>[]>()
// @ts-expect-error the result is not taken for an error
typeOf(when(tagging)(true, tagged)).is<Tagged<Error | number, void>>()

type Reply<E, A> = ({ ok: true; value: A } | { ok: false; error: E }) & { id: string }
interface Replying extends TypeLambda {
  readonly arity: 2
  readonly type: Reply<TypeParams.Second<this['params']>, TypeParams.First<this['params']>>
}
const replied = pipe(
  value<Reply<'first', number>>(),
  pipeable(value<Monad<Replying>>()).flatMap(() => value<Reply<'second', Date>>()),
)
typeOf(replied).is<Reply<'first' | 'second', Date>>()

const append = async <A>(items: A[], next: A) => [...items, next]
typeOf(foldM(array, promise)(append, [0], [1, 2])).is<Promise<number[]>>()
