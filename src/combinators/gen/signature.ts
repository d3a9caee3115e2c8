import type { WhenOpen } from '../../kinds/arity'
import type { Undeferred } from '../../kinds/compare'
import type { Expecting } from '../../kinds/expecting'
import type { Five } from '../../kinds/positions'
import type { Types } from '../../kinds/registry'
import type { Slots } from '../../kinds/slots'
import type { Type } from '../../kinds/type'
import type { Unconstrained } from '../../kinds/variance'
import type { Cell, Compatible, Uniform, ValueOf } from '../../kinds/widen'

/** What `$` gives. To the compiler it yields the effect's arguments, so that the generator's type lists them all. */
type Bound<Yielded, A> = { [Symbol.iterator](): Iterator<Yielded, A, unknown> }

type StepsOf<Yielded> = Yielded extends Cell<infer Args extends Five> ? Args : never

type Agreeing<F, Yielded> =
  Compatible<F, StepsOf<Yielded>> extends true
    ? unknown
    : ($: never) => 'gen: an invariant type argument differs between steps'

type Free = [Unconstrained, Unconstrained, Unconstrained, Unconstrained]

export type Gen<F extends Types> = WhenOpen<
  F,
  // `Free` is a context for `$(M.of(x))`, which can then stand beside steps with any arguments. `Undeferred` offers `never`
  // for a body that has no other steps.
  <B, E = never, R = never, S = never, T = never>(
    body: (
      $: <A, E1, R1, S1, T1>(
        fa: Type<F, [T1, S1, R1, E1, A]> | Type<F, [...Free, never]>,
      ) => Bound<Cell<[T1, S1, R1, E1]> | Undeferred<[never, never, never, never]>, A>,
    ) => Generator<Cell<[T, S, R, E]> | Cell<Free> | Undeferred<[T, S, R, E]>, B, unknown>,
  ) => Type<F, [T, S, R, E, B]>,
  <B, Yielded extends { readonly cell: unknown } = never, Expected = never>(
    body: ((
      $: <FA extends Type<F>>(fa: FA & Uniform<F, FA>) => Bound<Cell<Slots<F, FA>>, ValueOf<F, FA>>,
    ) => Generator<Yielded, B, unknown>) &
      Agreeing<F, Yielded>,
  ) => Expecting<F, Expected, StepsOf<Yielded>, B>
>
