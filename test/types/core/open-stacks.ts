// A transformer over an open monad keeps its classes under another transformer, in a pipe, and in `gen`.
import { flatMap, gen, lift2, pipe, pipeable, readerT, stateT, writerT } from 'hkt-land'
import type { ChainRec, Monad, MonadError, ReaderT, StateT, Type, Types, WriterT } from 'hkt-land'
import { exceptT, optionT, right, type Either, type ExceptT, type OptionT } from 'hkt-land/data'
import { array, identity, stringMonoid } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { value } from './given'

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
  // prettier-ignore
  // @ts-expect-error its error does not give way to another
  gen(X)(function* ($) { yield* $(X.raise(404)); yield* $(X.fromEither(text)) })
  // @ts-expect-error nor to the expected one
  accept<Type<ExceptT<F>, [Date, 1]>>(X.fromEither(text))
}

export const narrowerState = <F extends Types>(M: Monad<F>) => {
  const S = stateT(M)
  accept<Type<StateT<F>, [string[] | null, void]>>(
    gen(S)(function* ($) {
      yield* $(S.put([]))
      yield* $(S.put(null))
    }),
  )
  // @ts-expect-error the new state must fit
  accept<Type<StateT<F>, [string[], void]>>(S.put(1))
}

const Known = stateT(identity)
typeOf(flatMap(Known)((_) => Known.put([]), value<(state: Date[]) => [1, Date[]]>())).is<
  (state: Date[]) => [void, Date[]]
>()
typeOf(flatMap(Known)((_) => Known.put(1), value<ReturnType<typeof Known.of<1>>>())).is<
  (state: number) => [void, number]
>()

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
