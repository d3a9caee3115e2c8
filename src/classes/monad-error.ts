import type { WhenOpen } from '../kinds/arity'
import type { Kind } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { ResultSlots, Slots } from '../kinds/slots'
import type { GuardedFunction, GuardedValue, NotUnconstrained } from '../kinds/unconstrained'
import type { Neutral, Neutrals } from '../kinds/variance'
import type { AroundError, BesideError, ErrorIn, ErrorPlace, Failing } from './error-place'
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
  readonly raise: RaiseSignatures<F, At>[Placement<At>][WhenOpen<F, 'open', 'known'>]

  /** Continues a failure with the effect that `f` makes of its error, and leaves a success alone. */
  readonly recover: RecoverSignatures<F, At>[Placement<At>][WhenOpen<F, 'open', 'known'>]
}

type Placement<At> = [At] extends [readonly [unknown]] ? 'pinned' : 'inSlot'

export interface RaiseSignatures<in out F, in out At> {
  inSlot: {
    // `Wanted` comes from the declared result where there is one, since an open F does not widen to it.
    open: <E, A = never, R = never, S = never, T = never, Wanted extends NotUnconstrained<Wanted> = never>(
      error: E | NoInfer<Wanted>,
    ) => Failing<F, At, T, S, R, E | Wanted, A>
    known: <
      E,
      A = never,
      R = BesideError<At, Neutrals<F>>[0],
      S = BesideError<At, Neutrals<F>>[1],
      T = BesideError<At, Neutrals<F>>[2],
    >(
      error: E,
    ) => Failing<F, At, T, S, R, E, A>
  }
  pinned: {
    open: <A = never, E = never, R = never, S = never, T = never>(error: PinnedError<At>) => Kind<F, [T, S, R, E, A]>
    known: <A = never, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
      error: PinnedError<At>,
    ) => Kind<F, [T, S, R, E, A]>
  }
}

export interface RecoverSignatures<in out F, in out At> {
  inSlot: {
    open: <A, E, E2, R, S, T>(
      f: (error: E) => Failing<F, At, T, S, R, E2, A>,
      fa: Failing<F, At, T, S, R, E, A>,
    ) => Failing<F, At, T, S, R, E2, A>
    // A narrowed case gives nothing to infer for the other, and nor does `any`. The defaults tell the two apart.
    known: <
      E,
      R,
      S,
      T,
      Handler,
      Value,
      A = Slots<F, Value>[4],
      B = ResultSlots<F, Handler>[4],
      E2 = ErrorIn<At, ResultSlots<F, Handler>>,
    >(
      f: GuardedFunction<F, E, AroundError<At, T, S, R, E2, B>, Handler>,
      fa: GuardedValue<F, AroundError<At, T, S, R, E, A>, Value>,
    ) => Failing<F, At, T, S, R, E2, A | B>
  }
  pinned: {
    open: <A, E, R, S, T>(
      f: (error: PinnedError<At>) => Kind<F, [T, S, R, E, A]>,
      fa: Kind<F, [T, S, R, E, A]>,
    ) => Kind<F, [T, S, R, E, A]>
    known: <A, B, E, R, S, T, Handler = unknown, Value = unknown>(
      f: GuardedFunction<F, PinnedError<At>, [T, S, R, E, B], Handler>,
      fa: GuardedValue<F, [T, S, R, E, A], Value>,
    ) => Kind<F, [T, S, R, E, A | B]>
  }
}

type PinnedError<At> = ErrorIn<At, never>
