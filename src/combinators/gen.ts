import type { Monad } from '../classes/monad'
import { requireMethods } from '../classes/require-methods'
import type { Done, Next } from '../classes/tail-recursion'
import type { WhenOpen } from '../kinds/arity'
import type { Held } from '../kinds/compare'
import type { Five } from '../kinds/positions'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Unconstrained } from '../kinds/variance'
import type { Cell, Compatible, Uniform, ValueOf, Widened } from '../kinds/widen'
import { loopOf } from './loop'
import { type Body, type Resumption, resume } from './replay'

/** What `$` gives. To the compiler it yields the effect's arguments, so that the generator's type lists them all. */
type Bound<Yielded, A> = { [Symbol.iterator](): Iterator<Yielded, A, unknown> }

type StepsOf<Yielded> = Yielded extends Cell<infer Args extends Five> ? Args : never

type Agreeing<F, Yielded> =
  Compatible<F, StepsOf<Yielded>> extends true
    ? unknown
    : ($: never) => 'gen: an invariant type argument differs between steps'

type Free = [Unconstrained, Unconstrained, Unconstrained, Unconstrained]

type Gen<F extends Types> = WhenOpen<
  F,
  // `Free` is a context for `$(M.of(x))`, which can then stand beside steps with any arguments. `Held` offers `never`
  // for a body that has no other steps.
  <B, E = never, R = never, S = never, T = never>(
    body: (
      $: <A, E1, R1, S1, T1>(
        fa: Type<F, [T1, S1, R1, E1, A]> | Type<F, [...Free, never]>,
      ) => Bound<Cell<[T1, S1, R1, E1]> | Held<[never, never, never, never]>, A>,
    ) => Generator<Cell<[T, S, R, E]> | Cell<Free> | Held<[T, S, R, E]>, B, unknown>,
  ) => Type<F, [T, S, R, E, B]>,
  <B, Yielded extends { readonly cell: unknown } = never>(
    body: ((
      $: <FA extends Type<F>>(fa: FA & Uniform<F, FA>) => Bound<Cell<Slots<F, FA>>, ValueOf<F, FA>>,
    ) => Generator<Yielded, B, unknown>) &
      Agreeing<F, Yielded>,
  ) => Widened<F, StepsOf<Yielded>, B>
>

/**
 * Do-notation: `gen(M)(function* ($) { const a = yield* $(fa); return … })`. It widens as `flatMap` does.
 *
 * When a step has several results, as with Array, the body is replayed for each one after the first, so it must then
 * be pure. A lazy result starts the body afresh each time it is run. When the monad ends the body early, as a Left
 * does, the body is abandoned where it stands, and its `finally` blocks do not run.
 */
export const gen = <F extends Types>(monad: Monad<F>): Gen<F> => {
  requireMethods('gen', monad, 'of', 'map', 'chain')
  const loop = loopOf(monad)
  type Outcome = Next<Resumption> | Done<unknown>

  const run = (body: Body<Type<F, [unknown]>>): Type<F, [unknown]> => {
    if (typeof body !== 'function') throw new TypeError('gen: expected a generator function')
    const start = (): Type<F, [unknown]> =>
      loop((next, done, from: Resumption) => {
        const reached = resume(body, from)
        return reached.done
          ? monad.of<Outcome>(done(reached.value))
          : monad.map((answer): Outcome => next({ pause: reached, answer }), reached.effect)
      }, undefined)
    // Inside a `chain`, so that a lazy monad starts the body only when it is run.
    return monad.chain(start, monad.of(true))
  }
  // A generator has one type for all that it is sent, so that each `yield*` gets its own effect's result goes unproved.
  return run as Gen<F>
}
