import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { Chain } from './chain'
import type { OwnCopy } from './own-copy'
import type { Done, Next } from './tail-recursion'

/**
 * A Chain that can loop without using up the stack.
 * The instance chooses `next` and `done`, so a caller should only hand their results back.
 *
 * Laws:
 * - Equivalence: it gives what the same loop gives when written with `chain`
 * - Constant stack: it does not overflow, however many steps it takes
 */
export interface ChainRec<in out F extends Types> extends Chain<F> {
  /** Runs `step` on `seed`, and again on each value that it passes to `next`, until it gives `done`. */
  readonly chainRec: ChainRecSignatures<F>[TypeParams.Length<F>]
}

export interface ChainRecSignatures<in out F extends Types> extends OwnCopy {
  1: <A, B>(
    step: (
      next: (a: A) => Next<A>,
      done: <Result>(result: Result) => Done<Result>,
      a: A,
    ) => Known1<F, Next<A> | Done<B>>,
    seed: A,
  ) => Known1<F, B>
  2: <A, B, E>(
    step: (
      next: (a: A) => Next<A>,
      done: <Result>(result: Result) => Done<Result>,
      a: A,
    ) => Known2<F, E, Next<A> | Done<B>>,
    seed: A,
  ) => Known2<F, E, B>
  3: <A, B, E, R>(
    step: (
      next: (a: A) => Next<A>,
      done: <Result>(result: Result) => Done<Result>,
      a: A,
    ) => Known3<F, R, E, Next<A> | Done<B>>,
    seed: A,
  ) => Known3<F, R, E, B>
  4: <A, B, E, R, S>(
    step: (
      next: (a: A) => Next<A>,
      done: <Result>(result: Result) => Done<Result>,
      a: A,
    ) => Known4<F, S, R, E, Next<A> | Done<B>>,
    seed: A,
  ) => Known4<F, S, R, E, B>
  5: <A, B, E, R, S, T>(
    step: (
      next: (a: A) => Next<A>,
      done: <Result>(result: Result) => Done<Result>,
      a: A,
    ) => Kind<F, [T, S, R, E, Next<A> | Done<B>]>,
    seed: A,
  ) => Kind<F, [T, S, R, E, B]>
}
