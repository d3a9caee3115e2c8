import { Traversable as EffectArray } from '@effect/typeclass/data/Array'
import { Applicative as EffectEither } from '@effect/typeclass/data/Either'
import { Applicative as EffectOption } from '@effect/typeclass/data/Option'
import { Either, Option } from 'effect'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as S from 'fp-ts/lib/State.js'
import { deriveMonad, traverse } from 'hkt-land'
import * as data from 'hkt-land/data'
import { array } from 'hkt-land/instances'
import { option } from './option.js'

const optionLoop = (f, items) => {
  const results = new Array(items.length)
  for (let index = 0; index < items.length; index++) {
    const o = f(items[index])
    if (o._tag === 'None') return o
    results[index] = o.value
  }
  return O.some(results)
}

const either = deriveMonad({ of: E.right, chain: (f, e) => (e._tag === 'Left' ? e : f(e.right)) })

const state = deriveMonad({
  of: (a) => (s) => [a, s],
  map: (f, run) => (s) => {
    const [a, after] = run(s)
    return [f(a), after]
  },
  chain: (f, run) => (s) => {
    const [a, after] = run(s)
    return f(a)(after)
  },
})

const stateLoop = (f, items) => (initial) => {
  const results = new Array(items.length)
  let s = initial
  for (let index = 0; index < items.length; index++) {
    const outcome = f(items[index])(s)
    results[index] = outcome[0]
    s = outcome[1]
  }
  return [results, s]
}

// @effect/typeclass has no State. Its traversal needs only `productAll`, which is given the same loop.
const effectState = { productAll: (effects) => stateLoop((effect) => effect, effects) }

const some = (n) => O.some(n + 1)
const effectSome = (n) => Option.some(n + 1)
const right = (n) => E.right(n + 1)
const effectRight = (n) => Either.right(n + 1)
const counting = (n) => (s) => [n + 1, s + 1]

/** For each applicative: functions from the items to a result, and how to read the results out of one. */
export const traversals = {
  Option: {
    read: ({ value }) => value,
    ways: {
      'hkt-land': (items) => traverse(array, option)(some, items),
      'hkt-land/data': (items) => traverse(array, data.option)(some, items),
      'fp-ts, generic': RA.traverse(O.Applicative)(some),
      'fp-ts, specialised': O.traverseArray(some),
      '@effect/typeclass': (items) => EffectArray.traverse(EffectOption)(items, effectSome),
      'A plain loop': (items) => optionLoop(some, items),
    },
  },
  Either: {
    read: (result) => result.right,
    ways: {
      'hkt-land': (items) => traverse(array, either)(right, items),
      'hkt-land/data': (items) => traverse(array, data.either)(right, items),
      'fp-ts, specialised': E.traverseArray(right),
      '@effect/typeclass': (items) => EffectArray.traverse(EffectEither)(items, effectRight),
    },
  },
  State: {
    read: ([results, steps]) => steps === results.length && results,
    ways: {
      'hkt-land': (items) => traverse(array, state)(counting, items)(0),
      'hkt-land, with traverseArray': (items) =>
        traverse(array, { ...state, traverseArray: stateLoop })(counting, items)(0),
      'fp-ts, generic': (items) => RA.traverse(S.Applicative)(counting)(items)(0),
      'fp-ts, specialised': (items) => S.traverseArray(counting)(items)(0),
      '@effect/typeclass': (items) => EffectArray.traverse(effectState)(items, counting)(0),
      'A plain loop': (items) => stateLoop(counting, items)(0),
    },
  },
}

/** Traverses with further monads, as a large program would, so that V8 stops telling them apart. */
export const traverseWithOthers = (monads) => {
  for (let made = 0; made < monads; made++) {
    const box = deriveMonad({ of: (value) => ({ value }), chain: (f, { value }) => f(value) })
    for (let run = 0; run < 1000; run++) traverse(array, box)(box.of, range(1000))
  }
}

export const sizes = [10_000, 100_000]

export const range = (length) => Array.from({ length }, (_, index) => index)
