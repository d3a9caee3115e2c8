import { bracket, contramapOrd, ensure, filter, flow, mapLeft, orElse, stateT, unless } from 'hkt-land'
import type { Alt, Bifunctor, Filterable, Monad, MonadError, Ord, Type, Types } from 'hkt-land'
import { either, exceptT, option, optionT } from 'hkt-land/data'

export const known = {
  bracket: bracket(either),
  ensure: ensure(either),
  filter: filter(option),
  mapLeft: mapLeft(either),
  recover: orElse(either),
  alt: orElse(option),
  unless: unless(either),
}
export const whole = { bracket, ensure, filter, flow, mapLeft, orElse, unless, contramapOrd }
export const State = stateT(either)

export const failing = <F extends Types>(M: MonadError<F>) => ({
  bracket: bracket(M),
  ensure: ensure(M),
  mapLeft: mapLeft(M),
  orElse: orElse(M),
  unless: unless(M),
  raise: M.raise,
  recover: M.recover,
})
export const choosing = <F extends Types>(F: Alt<F> & Bifunctor<F> & Filterable<F>) => ({
  filter: filter(F),
  mapLeft: mapLeft(F),
  orElse: orElse(F),
})
export const over = <M extends Types>(M: Monad<M>) => ({ except: exceptT(M), optional: optionT(M) })
export const described =
  <F extends Types>(M: MonadError<F>) =>
  <E, A>(fa: Type<F, [E, A]>) =>
    mapLeft(M)(String, fa)
export const by = <A>(ord: Ord<A>) => contramapOrd(ord)
export const length = flow(
  (n: number) => `${n}`,
  (text) => text.length,
)
export const instances = { either, option }
