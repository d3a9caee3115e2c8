// A transformer over an open monad keeps its classes under another transformer, in a pipe, and in `gen`.
import { flatMap, gen, lift2, pipe, pipeable, readerT, stateT, tap, writerT } from 'hkt-land'
import type { ChainRec, Filterable, Monad, MonadError, ReaderT, StateT, Type, Types, WriterT } from 'hkt-land'
import { exceptT, left, optionT, right, type Either, type ExceptT, type OptionT } from 'hkt-land/data'
import { array, identity, stringMonoid } from 'hkt-land/instances'
import { typeOf } from '../exact'

const accept = <T>(_value: T) => {}

export const classes = <F extends Types>(M: Monad<F>, failing: MonadError<F>, looping: Monad<F> & ChainRec<F>) => {
  accept<MonadError<StateT<ExceptT<F>>, 3>>(stateT(exceptT(M)))
  accept<MonadError<WriterT<string, ExceptT<F>>>>(writerT(stringMonoid, exceptT(M)))
  accept<MonadError<ReaderT<StateT<F>>, 4>>(readerT(stateT(failing)))
  accept<ChainRec<ReaderT<OptionT<F>>>>(readerT(optionT(looping)))
  // @ts-expect-error no layer has an error
  void readerT(stateT(M)).raise
  // @ts-expect-error and the base has no chainRec
  void readerT(optionT(M)).chainRec
}

export const piped = <F extends Types, E>(M: Monad<F>, step: Type<StateT<ExceptT<F>>, [E, Date, number]>) => {
  const P = pipeable(stateT(exceptT(M)))
  const listed = pipe(
    step,
    P.flatMap(() => step),
    P.mapLeft((error) => [error]),
  )
  typeOf(listed).is<Type<StateT<ExceptT<F>>, [E[], Date, number]>>()
  // @ts-expect-error no layer has an error
  void pipeable(stateT(M)).recover
}

export const fromEither = <F extends Types, E>(M: Monad<F>, parsed: Either<E, number>, text: Either<string, 1>) => {
  const X = exceptT(M)
  const alone = gen(X)(function* ($) {
    return yield* $(X.fromEither(text))
  })
  typeOf(alone).is<Type<ExceptT<F>, [string, 1]>>()
  const beside = gen(X)(function* ($) {
    yield* $(X.fromEither(right(1)))
    return yield* $(X.fromEither(parsed))
  })
  typeOf(beside).is<Type<ExceptT<F>, [E, number]>>()
  accept<Type<ExceptT<F>, [string | Date, 1]>>(X.fromEither(text))
  const written = gen(X)(function* ($) {
    return yield* $(M.of(left('no')))
  })
  typeOf(written).is<Type<ExceptT<F>, [string, never]>>()
  // prettier-ignore
  // @ts-expect-error its error does not give way to another
  gen(X)(function* ($) { yield* $(X.raise(404)); yield* $(X.fromEither(text)) })
  // @ts-expect-error nor to the expected one
  accept<Type<ExceptT<F>, [Date, 1]>>(X.fromEither(text))
}

export const namedCallbacks = <F extends Types>(M: Monad<F>, read: Type<F, [number]>) => {
  const S = stateT(M)
  const save = (n: number) => S.put(n)
  typeOf(tap(S)(save, S.lift(read))).is<Type<StateT<F>, [number, number]>>()
  // @ts-expect-error the callback must take the result
  tap(S)(save, S.lift(M.map(String, read)))
}

export const namedPredicate = <F extends Types>(M: Monad<StateT<F>> & Filterable<StateT<F>>) =>
  typeOf(M.filter((n: number) => n > 0, M.of(1))).is<Type<StateT<F>, [number]>>()

const Known = stateT(identity)

export const nested = <F extends Types, S>(
  M: Monad<F>,
  step: Type<StateT<F>, [S, number]>,
  run: (state: S) => [number, S],
) => {
  typeOf(array.traverse(stateT(M), () => step, [1])).is<Type<StateT<F>, [S, number[]]>>()
  const twice = flatMap(Known)
  typeOf(
    lift2(Known)(
      (a, b) => a + b,
      run,
      twice(() => run, run),
    ),
  ).is<typeof run>()
}
