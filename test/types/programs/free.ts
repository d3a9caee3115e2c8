import { deriveMonad, gen, stateT } from 'hkt-land'
import type { Functor, Monad, Type, TypeLambda, TypeParams, Types } from 'hkt-land'
import { identity, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

type Free<F extends Types, A> = { tag: 'pure'; value: A } | { tag: 'roll'; layer: Type<F, [Free<F, A>]> }
interface FreeOf<F extends Types> extends TypeLambda {
  readonly arity: 1
  readonly type: Free<F, TypeParams.First<this['params']>>
}

const pure = <F extends Types, A>(value: A): Free<F, A> => ({ tag: 'pure', value })
const free = <F extends Types>(F: Functor<F>) => {
  const chain = <A, B>(f: (a: A) => Free<F, B>, fa: Free<F, A>): Free<F, B> =>
    fa.tag === 'pure' ? f(fa.value) : { tag: 'roll', layer: F.map((next) => chain(f, next), fa.layer) }
  return deriveMonad<FreeOf<F>>({ of: pure, chain })
}
const liftF =
  <F extends Types>(F: Functor<F>) =>
  <A>(fa: Type<F, [A]>): Free<F, A> => ({ tag: 'roll', layer: F.map((a) => pure<F, A>(a), fa) })

type Natural<F extends Types, G extends Types, E = never> = <A>(fa: Type<F, [A]>) => Type<G, [E, A]>
const foldFree =
  <G extends Types>(M: Monad<G>) =>
  <F extends Types, E>(run: Natural<F, G, E>) => {
    const go = <A>(fa: Free<F, A>): Type<G, [E, A]> => (fa.tag === 'pure' ? M.of(fa.value) : M.chain(go, run(fa.layer)))
    return go
  }

type Talk<A> = { op: 'say'; line: string; next: A } | { op: 'ask'; next: (answer: string) => A }
declare module 'hkt-land' {
  interface Hkts<Params> {
    Talk: Talk<TypeParams.First<Params>>
  }
}
const talk: Functor<'Talk'> = {
  map: (f, t) => (t.op === 'say' ? { ...t, next: f(t.next) } : { op: 'ask', next: (answer) => f(t.next(answer)) }),
}
const say = (line: string) => liftF(talk)({ op: 'say', line, next: undefined })
const ask = liftF(talk)<string>({ op: 'ask', next: (answer) => answer })
typeOf(ask).is<Free<'Talk', string>>()

const greet = gen(free(talk))(function* ($) {
  yield* $(say('name?'))
  const name = yield* $(ask)
  yield* $(say(`hello ${name}`))
  return name.length
})
typeOf(greet).is<Free<'Talk', number>>()

const toPromise: Natural<'Talk', 'js/Promise'> = async (t) => (t.op === 'say' ? t.next : t.next('ada'))
const live = foldFree(promise)(toPromise)(greet)
typeOf(live).is<Promise<number>>()
same(await live, 3)

const toState =
  <A>(t: Talk<A>) =>
  (lines: string[]): [A, string[]] =>
    t.op === 'say' ? [t.next, [...lines, t.line]] : [t.next('bo'), lines]
const tested = foldFree(stateT(identity))<'Talk', string[]>(toState)(greet)
typeOf(tested).is<(state: string[]) => [number, string[]]>()
same(tested([]), [2, ['name?', 'hello bo']])
