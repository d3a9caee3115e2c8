import type { Untyped } from './untyped'

interface Inheriting {
  readonly chain: Untyped
}

const known = /* @__PURE__ */ new WeakMap<object, Inheriting>()

/**
 * An object that inherits `chain` from a prototype of its own. Once a call site has seen two functions, V8 inlines only
 * those that it can tell apart by their receiver's shape, and all instances from `deriveMonad` have the same shape.
 */
export const inlinable = (chain: Untyped): Inheriting => {
  if (!known.has(chain)) known.set(chain, Object.create({ chain }))
  return known.get(chain)!
}
