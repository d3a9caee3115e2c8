import { mayGoUnread } from '../classes/may-go-unread'
import type { Untyped } from './untyped'

/**
 * What the library knows of its own methods beyond their classes. A hint belongs to the function and not to the
 * instance, so it survives a spread, and goes when the method is replaced. Every reader has a way round a missing one.
 */
interface Hints {
  /** Of an `alt`: the same choice, asking for its second operand only when it needs it. */
  readonly lazyAlt?: Untyped
  /** Of an `ap` whose values may hold promises: `mayGoUnread` for each of them. */
  readonly abandon?: typeof mayGoUnread
  /** Of a `chain`: it calls back at most once in each run, so `gen` never has to replay a body. */
  readonly callsBackOnce?: boolean
  /** Of a `chain`: how to continue after what an effect throws, or rejects with, when it is run. */
  readonly tryEffect?: TryEffect
}

/** `try { make() } catch (thrown) { onThrow(thrown) }`, for two effects of one monad. */
export type TryEffect = (make: Untyped, onThrow: Untyped) => unknown

const known = /* @__PURE__ */ new WeakMap<object, Hints>()

export const hintsOf = (method: object): Hints => known.get(method) ?? {}

/** Records hints for a method, and gives the method back. */
export const hinted = <Method extends object>(method: Method, hints: NoInfer<Hints>): Method => {
  known.set(method, hints)
  return method
}

/** How to mark a value of an applicative that nobody may read, so that a rejection in it does not end the process. */
export const abandonOf = (ap: object): typeof mayGoUnread => hintsOf(ap).abandon ?? mayGoUnread

/** How to catch what a monad's effects throw. With no hint, it catches only what is thrown while one is made. */
export const tryEffectOf = (chain: object): TryEffect => hintsOf(chain).tryEffect ?? tryNow

const tryNow: TryEffect = (make, onThrow) => {
  try {
    return make()
  } catch (thrown) {
    return onThrow(thrown)
  }
}

/** The hints for the `chain` of a transformer whose values are functions to values of its base, such as `readerT`. */
export const hintsBehindArgument = (baseChain: object): Hints => ({
  ...hintsOf(baseChain),
  tryEffect: (make, onThrow) => (argument: unknown) =>
    tryEffectOf(baseChain)(
      () => make()(argument),
      (thrown) => onThrow(thrown)(argument),
    ),
})
