// The forms of `pipeable` that are no method of a class, each after another step, so that it must learn from the pipe.
import { flow, pin, pipe, pipeable, stateT } from 'hkt-land'
import type { Alt, Filterable, Monad, MonadError, Type, Types } from 'hkt-land'
import { either, option } from 'hkt-land/data'
import type { Either, Option } from 'hkt-land/data'
import { array } from 'hkt-land/instances'
import { exact, typeOf } from '../exact'
import { instance, value } from './given'
import type * as Own from './registered'

const E = pipeable(either)
const first = value<Either<'first', number>>()
const check = value<(text: string) => Either<'second', boolean>>()
const text = E.map((n: number) => n.toFixed())

typeOf(
  pipe(
    first,
    text,
    E.flatMap((t) => check(t)),
    E.flatMap((b) => either.of([b])),
  ),
).is<Either<'first' | 'second', boolean[]>>()
typeOf(
  pipe(
    first,
    text,
    E.tap((t) => check(t)),
    E.mapLeft((error) => [error]),
  ),
).is<Either<('first' | 'second')[], string>>()
typeOf(
  pipe(
    first,
    text,
    E.tap((_: unknown) => first),
  ),
).is<Either<'first', string>>()
typeOf(pipe(first, text, E.map(check), E.flatten)).is<Either<'first' | 'second', boolean>>()
typeOf(
  pipe(
    first,
    text,
    E.recover((error) => check(error)),
  ),
).is<Either<'second', string | boolean>>()
typeOf(
  pipe(
    first,
    text,
    E.orElse(() => either.of(null)),
  ),
).is<Either<never, string | null>>()
typeOf(
  pipe(
    [1],
    pipeable(array).filterMap((n) => (n ? [n] : null)),
  ),
).is<number[][]>()
typeOf(
  pipe(
    value<Option<1>>(),
    pipeable(option).orElse(() => value<Option<2>>()),
  ),
).is<Option<1 | 2>>()
typeOf(
  flow(
    E.flatMap(check),
    E.map((b) => [b]),
  )(value<Either<0, string>>()),
).is<Either<0 | 'second', boolean[]>>()
// prettier-ignore
// @ts-expect-error the handler takes the error
pipe(first, E.recover((_error: number) => first))
// @ts-expect-error and the callback the result
pipe(first, E.tap(check))

// The two cases of this Either have one field, and only their tags tell it apart.
const O = pipeable(instance('Either'))
typeOf(
  pipe(
    value<Own.Either<'e', 1>>(),
    O.map((n) => [n]),
    O.flatMap((_ns) => value<Own.Right<typeof _ns>>()),
  ),
).is<Own.Either<'e', 1[]>>()

const Counted = stateT(either)
const C = pipeable(Counted)
typeOf(
  pipe(
    value<(state: number) => Either<Error, [1, number]>>(),
    C.mapLeft((error) => error.message),
    C.recover((message) => Counted.put(message.length)),
  ),
).is<(state: number) => Either<never, [1 | void, number]>>()

export const withVariables = <Err, A, Whole extends Either<Error, number>>(
  fa: Either<Err, A>,
  whole: Whole,
): Either<Error | 'first', number> => {
  typeOf(
    pipe(
      fa,
      E.flatMap((a) => either.of([a])),
      E.tap(() => first),
    ),
  ).is<Either<Err | 'first', A[]>>()
  typeOf(
    pipe(
      fa,
      E.recover((error) => either.of([error])),
    ),
  ).is<Either<never, A | Err[]>>()
  return pipe(
    whole,
    E.flatMap(() => first),
  )
}

export const open = <F extends Types, Err>(M: MonadError<F> & Filterable<F>, fa: Type<F, [Err, number]>) => {
  const P = pipeable(M)
  typeOf(
    pipe(
      fa,
      P.tap((n) => M.map((m) => m > n, fa)),
      P.filterMap((n) => (n ? [n] : null)),
    ),
  ).is<Type<F, [Err, number[]]>>()
  typeOf(
    pipe(
      fa,
      P.tap((_: unknown) => fa),
    ),
  ).is<typeof fa>()
  typeOf(P.flatten(M.map(() => fa, fa))).is<typeof fa>()
  typeOf(
    pipe(
      fa,
      P.mapLeft((error) => [error]),
      P.recover((errors) => M.of(errors.length)),
    ),
  ).is<Type<F, [number]>>()
  typeOf(
    pipe(
      fa,
      P.orElse(() => value<Type<F, [0, number]>>()),
    ),
  ).is<Type<F, [0, number]>>()
  // prettier-ignore
  // @ts-expect-error an open result does not widen
  pipe(fa, P.orElse(() => value<Type<F, [0, string]>>()))
}

// A form is there only if the instance allows it.
type Forms<Instance> = keyof ReturnType<typeof pipeable<'Either', Instance>>
type OfMonad = 'map' | 'ap' | 'chain' | 'flatMap' | 'tap' | 'flatten'
exact<Forms<Monad<'Either'>>, OfMonad>()
exact<Forms<Monad<'Either'> & Alt<'Either'>>, OfMonad | 'alt' | 'orElse'>()
exact<Forms<MonadError<'Either'>>, OfMonad | 'recover' | 'orElse' | 'mapLeft'>()
exact<Forms<Monad<'Either'> & { raise: () => 1; recover: () => 1 }>, OfMonad>()

const Pinned = pipeable(pin<[Error]>()(either))
typeOf(
  pipe(
    value<Either<Error, 1>>(),
    Pinned.mapLeft((error) => new RangeError(error.message)),
  ),
).is<Either<Error, 1>>()
// @ts-expect-error the error is pinned
Pinned.mapLeft(String)
// @ts-expect-error so bimap cannot change it either
Pinned.bimap(String, String)
