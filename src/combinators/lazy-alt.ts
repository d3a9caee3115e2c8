import { hintsOf } from './hints'
import type { Untyped } from './untyped'

/**
 * `alt(first, second())`, with the call put off for as long as the instance allows. A lazy monad can hold it inside a
 * `chain`. Of a strict type, only a hint can tell whether `alt` will look at its second operand.
 */
export const lazyAlt = (
  instance: { readonly alt: Untyped; readonly of?: unknown; readonly chain?: unknown },
  first: unknown,
  second: () => unknown,
): unknown => {
  const hint = hintsOf(instance.alt).lazyAlt
  if (hint) return hint(first, second)
  if (typeof instance.of !== 'function' || typeof instance.chain !== 'function') return instance.alt(first, second())
  return instance.alt(
    first,
    instance.chain(() => second(), instance.of({})),
  )
}
