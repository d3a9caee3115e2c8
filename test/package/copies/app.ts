import { deriveMonad, flatMap, gen, traverse } from 'hkt-land'
import type { Functor, Monad, RegistryErrors, Type, TypeParams, Types, TypeToUri } from 'hkt-land'
import { array } from 'hkt-land/instances'
import { type Box, box, counter, double, eachBoxed, start, thenBox, twice, withState } from 'plugin'
import { exact, typeOf } from './exact.js'

type Crate<A> = { crated: A }
declare module 'hkt-land' {
  interface Hkts<Params> {
    'app/Crate': Crate<TypeParams.First<Params>>
  }
}
const crate = deriveMonad<'app/Crate'>({ of: (crated) => ({ crated }), chain: (f, { crated }) => f(crated) })

// The app sees the plug-in's entries.
exact<Type<'plugin/Box', ['no', number]>, Box<'no', number>>()
exact<TypeToUri<Box<'no', number>>, 'plugin/Box'>()
exact<TypeParams.Of<Box<'no', number>>, ['no', number]>()
exact<RegistryErrors, never>()
// @ts-expect-error the entry is not any
export const wrong: Type<'plugin/Box', [number]> = { boxed: 'text' }

// The plug-in's instances, in the app's functions.
const positive = (n: number): Box<'negative', number> => (n < 0 ? { failed: 'negative' } : { boxed: n })
const label =
  <F extends Types>(F: Functor<F>) =>
  (fa: Type<F, [number]>) =>
    F.map(String, fa)
const labelled = label(box)(box.of(1))
const checked = traverse(array, box)(positive, [1, 2])
const tick = gen(counter)(function* ($) {
  const word = yield* $(start)
  yield* $(counter.modify((n: number) => n + 1))
  return word
})
typeOf(labelled).is<Box<never, string>>()
typeOf(checked).is<Box<'negative', number[]>>()
typeOf(tick(0)).is<Box<never, [string, number]>>()
typeOf(thenBox(positive, box.of(1))).is<Box<'negative', number>>()

// The app's instances, in the plug-in's functions.
const doubled = double(crate)(crate.of(2))
const stateful = withState(crate)
const stored = flatMap(stateful)(() => stateful.get<number>(), stateful.put(5))(0)
typeOf(doubled).is<Crate<number>>()
typeOf(stored).is<Crate<[number, number]>>()
typeOf(eachBoxed(array)([1])).is<Box<never, number[]>>()
// @ts-expect-error a box is no crate
void (() => double(crate)(box.of(2)))

// Generic code of one copy, inside generic code of the other.
const eightTimes =
  <F extends Types>(M: Monad<F>) =>
  <E>(fa: Type<F, [E, number]>): Type<F, [E, number]> => {
    // @ts-expect-error the elements are still checked
    void (() => double(M)(M.map(String, fa)))
    return flatMap(M)((n) => M.of<number, E>(n * 2), twice(M)(double(M)(fa)))
  }

export const results = [labelled, checked, tick(0), doubled, stored, eightTimes(crate)(crate.of(1))]
