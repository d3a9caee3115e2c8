// One `map` for every registered class that has a `.map` method. `Reapply` works out its result.
import assert from 'node:assert/strict'
import type { Reapply, TypeParams } from 'hkt-land'
import { typeOf } from './support/exact'

type Element<T> = TypeParams.First<TypeParams.Of<T>>

const map = <T, B>(
  f: (a: Element<T>) => B,
  container: T & NoInfer<{ map(f: (a: Element<T>) => B): Reapply<T, [B]> }>,
): Reapply<T, [B]> => container.map((a) => f(a))

class Labelled<Label, A> {
  constructor(
    readonly label: Label,
    readonly value: A,
  ) {}

  map<B>(f: (a: A) => B): Labelled<Label, B> {
    return new Labelled(this.label, f(this.value))
  }
}

declare module 'hkt-land' {
  interface Hkts<Params> {
    'any-map/Labelled': Labelled<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
}

const texts = map((n) => n.toFixed(1), [1, 2])
const labelled = map((text) => text.length, new Labelled(true, 'four'))
typeOf(texts).is<string[]>()
typeOf(labelled).is<Labelled<boolean, number>>()

// @ts-expect-error a promise is registered, but has no `.map`
export const refused = () => map(String, Promise.resolve(1))

assert.deepEqual([texts, labelled], [['1.0', '2.0'], new Labelled(true, 4)])
console.log(texts, labelled)
