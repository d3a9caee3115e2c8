import { all, deriveMonad, filter, gen, traverse } from 'hkt-land'
import type { Alternative, Filterable, Monad, TypeParams } from 'hkt-land'
import { array } from 'hkt-land/instances'
import * as Rx from 'rxjs'
import { typeOf } from '../exact'
import { same } from './support'

declare module 'hkt-land' {
  interface Hkts<Params> {
    'rxjs/Observable': Rx.Observable<TypeParams.First<Params>>
  }
}
type O = 'rxjs/Observable'
const observable: Monad<O> & Alternative<O> & Filterable<O> = deriveMonad({
  of: (a) => Rx.of(a),
  chain: (f, fa) => fa.pipe(Rx.mergeMap((a) => f(a))),
  alt: (a, b) => Rx.merge(a, b),
  zero: () => Rx.EMPTY,
  filter: (keep, fa) => fa.pipe(Rx.filter((a) => keep(a))),
})
const collect = <A>(fa: Rx.Observable<A>) => Rx.firstValueFrom(fa.pipe(Rx.toArray()))

const slow = (n: number) => Rx.timer(n * 5).pipe(Rx.map(() => n))
const sums = gen(observable)(function* ($) {
  const a = yield* $(Rx.of(3, 1))
  const b = yield* $(slow(a))
  return `${a}${b}${yield* $(Rx.of('x', 'y'))}`
})
typeOf(sums).is<Rx.Observable<string>>()
same(await collect(sums), ['11x', '11y', '33x', '33y'])
const subject = new Rx.BehaviorSubject(1)
typeOf(all(observable)({ n: subject, text: Rx.of('a') })).is<Rx.Observable<{ n: number; text: string }>>()
typeOf(observable.map((n) => n + 1, subject)).is<Rx.Observable<number>>()
const present = filter(observable)((n): n is number => n !== null, Rx.of(1, null))
typeOf(present).is<Rx.Observable<number>>()
same(await collect(traverse(array, observable)(slow, [2, 1])), [[2, 1]])
