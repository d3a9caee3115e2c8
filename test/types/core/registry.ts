import type {
  Compose,
  Fixed,
  Functor,
  Monad,
  RegistryErrors,
  Type,
  TypeLambda,
  TypeParams,
  Types,
  UriOf,
  Uris,
} from 'hkt-land'
import { exact } from '../exact'
import type { either } from './either'
import type { Effect, Either, Machine, Option, Reader, State, Stream } from './registered'

exact<RegistryErrors, never>()
exact<Extract<Uris, 'Either' | 'js/Array' | 'Missing'>, 'Either' | 'js/Array'>()

exact<Type<'Option', [1]>, Option<1>>()
exact<Type<'Either', [2, 1]>, Either<2, 1>>()
exact<Type<'Effect', [3, 2, 1]>, Effect<3, 2, 1>>()
exact<Type<'Machine', [4, 3, 2, 1]>, Machine<4, 3, 2, 1>>()
exact<Type<'Stream', [5, 4, 3, 2, 1]>, Stream<5, 4, 3, 2, 1>>()
exact<Type<'Either', [5, 4, 3, 2, 1]>, Either<2, 1>>()
exact<Type<'Either', readonly [1]>, Either<never, 1>>()
exact<Type<'Either', [any, unknown]>, Either<any, unknown>>()
exact<Type<'Option', [never]>, Option<never>>()
exact<Type<'Option', [1 | 2]>, Option<1 | 2>>()
// @ts-expect-error the arguments are in order
exact<Type<'Either', [2, 1]>, Either<1, 2>>()
// @ts-expect-error an unknown URI
export type UnknownUri = Type<'Missing', [1]>
// @ts-expect-error six arguments
export type SixArguments = Type<'Either', [6, 5, 4, 3, 2, 1]>
// @ts-expect-error an array is no list of arguments
export type NoList = Type<'Either', number[]>

// Type<F> alone is any value of F.
exact<Type<'Either'>, Either<unknown, unknown>>()
exact<Type<'Reader'>, Reader<never, unknown>>()
export const anyState = (value: State<number, string>): Type<'State'> => value
export const anyValue = <F extends Types, E, A>(one: Type<F, [A]>, two: Type<F, [E, never]>): Type<F>[] => [one, two]
// @ts-expect-error but not a value of another constructor
export const notOption = (value: Either<string, number>): Type<'Option'> => value
// @ts-expect-error nor while F is open
export const notG = <F extends Types, G extends Types>(value: Type<F, [1]>): Type<G> => value

type List = [5, 4, 3, 2, 1]
exact<
  [
    TypeParams.First<List>,
    TypeParams.Second<List>,
    TypeParams.Third<List>,
    TypeParams.Fourth<List>,
    TypeParams.Fifth<List>,
  ],
  [1, 2, 3, 4, 5]
>()
exact<[TypeParams.First<readonly [2, 1]>, TypeParams.Second<[2, 1]>, TypeParams.Third<[2, 1]>], [1, 2, never]>()
exact<TypeParams.First<[]>, never>()
// @ts-expect-error positions count from the right
exact<TypeParams.First<[2, 1]>, 2>()

type Lengths<Fs extends Types[]> = { [I in keyof Fs]: TypeParams.Length<Fs[I]> }
exact<Lengths<['Option', 'Either', 'Effect', 'Machine', 'Stream']>, [1, 2, 3, 4, 5]>()
exact<
  Lengths<['Reader', 'State', 'Dictionary', 'Tagged', 'js/Constant', 'js/Identity', 'js/Nullable']>,
  [2, 2, 2, 2, 2, 1, 1]
>()
// @ts-expect-error the arity is exact
exact<TypeParams.Length<'Either'>, number>()

exact<UriOf<typeof either>, 'Either'>()
exact<UriOf<Monad<'Option'> & Functor<'Option'>>, 'Option'>()
exact<UriOf<Monad<Fixed<'Either', [string]>>>, Fixed<'Either', [string]>>()
exact<UriOf<{ map: unknown }>, never>()
// @ts-expect-error the URI is optional, but the answer is not
exact<UriOf<typeof either>, 'Either' | undefined>()

interface Thunk extends TypeLambda {
  readonly arity: 1
  readonly type: () => TypeParams.First<this['params']>
}
exact<Type<Thunk, [1]>, () => 1>()
export const thunk: Functor<Thunk> = { map: (f, run) => () => f(run()) }

exact<Type<Fixed<'Either', [string]>, [1]>, Either<string, 1>>()
exact<Type<Fixed<'Effect', [3, 2]>, [1]>, Effect<3, 2, 1>>()
exact<Type<Fixed<'Effect', [Error]>, [3, 1]>, Effect<3, Error, 1>>()
exact<Type<Fixed<'Stream', [5, 4, 3, 2]>, [1]>, Stream<5, 4, 3, 2, 1>>()
exact<Lengths<[Fixed<'Either', [1]>, Fixed<'Effect', [1]>, Fixed<'Stream', [1, 2]>]>, [1, 2, 3]>()
export const unpin = <F extends Types, E, A>(value: Type<Fixed<F, [E]>, [A]>): Type<F, [E, A]> => value
// @ts-expect-error the pinned argument stays
exact<Type<Fixed<'Either', [string]>, [number, 1]>, Either<number, 1>>()

exact<Type<Compose<'js/Array', 'Option'>, [1]>, Option<1>[]>()
exact<Type<Compose<'js/Array', 'Either'>, [2, 1]>, Either<2, 1>[]>()
exact<Type<Compose<'Either', 'js/Array'>, [2, 1]>, Either<2, 1[]>>()
exact<Type<Compose<'Reader', 'Either'>, [3, 2, 1]>, Reader<3, Either<2, 1>>>()
exact<Type<Compose<'Effect', Compose<'Reader', 'Either'>>, [5, 4, 3, 2, 1]>, Effect<5, 4, Reader<3, Either<2, 1>>>>()
exact<Lengths<[Compose<'Option', Thunk>, Compose<'Reader', 'Either'>, Compose<'Stream', 'Either'>]>, [1, 3, 5]>()
export const nest = <F extends Types, G extends Types, A>(value: Type<F, [Type<G, [A]>]>): Type<Compose<F, G>, [A]> =>
  value
// @ts-expect-error the first constructor is the outer one
exact<Type<Compose<'js/Array', 'Option'>, [1]>, Option<1[]>>()
