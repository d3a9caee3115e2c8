import * as fc from 'fast-check'
import type { Functor, MonadError } from 'hkt-land'
import {
  type BrokenLaw,
  checkLaws,
  type ElementFamily,
  fromMethods,
  type MethodInstance,
  observeAsyncIterable,
  observeIterable,
  observeThenable,
} from 'hkt-land/laws'
import { either, left, right } from 'hkt-land/data'
import { List } from 'immutable'
import { Duration } from 'luxon'
import { errAsync, okAsync, ResultAsync } from 'neverthrow'
import { typeOf } from '../exact'

// A type with methods needs no registration, and its values keep the type that `arbitrary` gives.
typeOf(fromMethods(List)).is<MethodInstance>()
checkLaws(fromMethods(List), {
  arbitrary: (value) => fc.array(value).map((items) => List(items)),
  equals: (a, b) => (typeOf(a).is<List<unknown>>(), a.equals(b)),
})
checkLaws(fromMethods(Duration, { empty: () => Duration.fromMillis(0), invert: false }), {
  arbitrary: fc.nat().map((n) => Duration.fromMillis(n)),
  observe: (duration) => (typeOf(duration).is<Duration<true>>(), duration.toMillis()),
})
fromMethods(List([1]), { chain: 'flatMap', of: (x) => List([x]), map: (f, list) => list.map(f) })
// @ts-expect-error it is no method of Static Land
fromMethods(List, { flatMap: 'chain' })
// @ts-expect-error a name is a string
fromMethods(List, { map: true })
// @ts-expect-error a number has no methods to find
fromMethods(1)

// `equals` takes what a ready observer gives.
checkLaws(fromMethods(List), {
  arbitrary: (value) => fc.array(value).map((items) => List(items)),
  observe: observeIterable,
  equals: (a) => (typeOf(a).is<unknown[]>(), true),
})
checkLaws(fromMethods(ResultAsync, { of: okAsync }), {
  arbitrary: (value, error) => fc.oneof(value.map(okAsync), error.map(errAsync)),
  observe: observeThenable,
})
declare const promise: Functor<'js/Promise'>
checkLaws(promise, { arbitrary: (value) => value.map(async (x) => x), observe: observeThenable })
// @ts-expect-error a promise cannot be iterated
checkLaws(promise, { arbitrary: (value) => value.map(async (x) => x), observe: observeIterable })
declare const stream: AsyncIterable<string>
typeOf(observeAsyncIterable(stream)).is<Promise<unknown[]>>()
// @ts-expect-error it is not asynchronous
observeAsyncIterable([1])

declare const array: Functor<'js/Array'>
declare const broken: BrokenLaw
checkLaws(array, {
  arbitrary: (value) => fc.array(value),
  without: broken.families,
  examples: [broken, { law: 'Functor.identity', inputs: { a: [1] } }],
  algebras: ['StackSafeTraversable'],
  budget: 100,
  ...broken.replay,
})
typeOf(broken.families).is<readonly ElementFamily[] | undefined>()
// @ts-expect-error there is no such family
checkLaws(array, { arbitrary: (value) => fc.array(value), without: ['zero'] })
// @ts-expect-error an example names its law
checkLaws(array, { arbitrary: (value) => fc.array(value), examples: [[1]] })

const failing: MonadError<'hkt-land/Either'> = either
checkLaws(failing, {
  algebras: ['MonadError'],
  arbitrary: (value, error) => fc.oneof(value.map(right), error.map(left)),
})
