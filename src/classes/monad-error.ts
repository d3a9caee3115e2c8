import type { WhenOpen } from '../kinds/arity'
import type { Kind } from '../kinds/kind'
import type { Five, Nevers } from '../kinds/positions'
import type { Types } from '../kinds/registry'
import type { Neutrals } from '../kinds/variance'
import type { Monad } from './monad'

/**
 * A Monad in which a step can fail, and a failure can be handled.
 *
 * The error is F's next-to-last type argument, unless `At` says otherwise: 3, 4 or 5 counts from the right, as for
 * `stateT(either)`, and `[E]` says that the error is always an `E`, and is no argument of F.
 *
 * Laws:
 * - Left zero: `chain(f, raise(e)) ≡ raise(e)`
 * - Recovery: `recover(f, raise(e)) ≡ f(e)`
 * - Success: `recover(f, of(a)) ≡ of(a)`
 * - Identity: `recover(raise, u) ≡ u`
 * - Associativity: `recover(g, recover(f, u)) ≡ recover(e => recover(g, f(e)), u)`
 */
export interface MonadError<in out F extends Types, in out At extends ErrorPlace = 2> extends Monad<F> {
  /** Lets the compiler infer `At` from an instance. It need not exist at run time. */
  readonly errorAt?: At

  /** Fails with an error. */
  readonly raise: WhenOpen<F, Raise<F, At, Nevers>, Raise<F, At, Neutrals<F>>>

  /** Continues a failure with the effect that `f` makes of its error, and leaves a success alone. */
  readonly recover: WhenOpen<F, Recover<F, At>, WideningRecover<F, At>>
}

/** Where a MonadError has its error: in a slot, counted from the right, or pinned to one type. */
export type ErrorPlace = ErrorSlot | readonly [error: unknown]

type ErrorSlot = 2 | 3 | 4 | 5

/** F of `A`, with the error `E` in its slot, and the other leading arguments around it. */
export type Failing<F, At, T, S, R, E, A> = Kind<
  F,
  { 2: [T, S, R, E, A]; 3: [T, S, E, R, A]; 4: [T, E, S, R, A]; 5: [E, T, S, R, A] }[At & ErrorSlot]
>

/** The leading arguments but the error, from right to left. */
type Others<At, Args extends Five> = {
  2: [Args[2], Args[1], Args[0]]
  3: [Args[3], Args[1], Args[0]]
  4: [Args[3], Args[2], Args[0]]
  5: [Args[3], Args[2], Args[1]]
}[At & ErrorSlot]

type Raise<F, At, Defaults extends Five> = [At] extends [readonly [infer Pinned]]
  ? <A = never, E = Defaults[3], R = Defaults[2], S = Defaults[1], T = Defaults[0]>(
      error: Pinned,
    ) => Kind<F, [T, S, R, E, A]>
  : <E, A = never, R = Others<At, Defaults>[0], S = Others<At, Defaults>[1], T = Others<At, Defaults>[2]>(
      error: E,
    ) => Failing<F, At, T, S, R, E, A>

type Recover<F, At> = [At] extends [readonly [infer Pinned]]
  ? <A, E, R, S, T>(
      f: (error: Pinned) => Kind<F, [T, S, R, E, A]>,
      fa: Kind<F, [T, S, R, E, A]>,
    ) => Kind<F, [T, S, R, E, A]>
  : <A, E, E2, R, S, T>(
      f: (error: E) => Failing<F, At, T, S, R, E2, A>,
      fa: Failing<F, At, T, S, R, E, A>,
    ) => Failing<F, At, T, S, R, E2, A>

type WideningRecover<F, At> = [At] extends [readonly [infer Pinned]]
  ? <A, B, E, R, S, T>(
      f: (error: Pinned) => Kind<F, [T, S, R, E, B]>,
      fa: Kind<F, [T, S, R, E, A]>,
    ) => Kind<F, [T, S, R, E, A | B]>
  : <A, B, E, E2, R, S, T>(
      f: (error: E) => Failing<F, At, T, S, R, E2, B>,
      fa: Failing<F, At, T, S, R, E, A>,
    ) => Failing<F, At, T, S, R, E2, A | B>
