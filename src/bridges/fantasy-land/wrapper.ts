import { describe } from '../../classes/describe'
import type { Untyped } from '../../combinators/untyped'
import { array } from '../../instances/array'
import { func } from '../../instances/func'
import type { Method } from '../classes'
import { asHaving, has } from '../translate'
import { invoke, prefixed } from './methods'

/** A type representative, as the bridge sees it at run time. */
export interface UntypedWrapper {
  (value: unknown): unknown
  readonly unwrap: (wrapped: unknown) => unknown
}

const wrappers = new WeakMap<object, UntypedWrapper>()

/** The type representative for an instance. There is one to an instance, so values wrapped anywhere can be mixed. */
export const wrapperOf = (instance: object): UntypedWrapper => {
  const wrapper = wrappers.get(instance) ?? createWrapper(instance)
  wrappers.set(instance, wrapper)
  return wrapper
}

class AnyWrapped {
  constructor(readonly value: unknown) {}

  /** Without this Sanctuary takes a wrapped value for a record, and gives it a record's methods. */
  get '@@type'(): string {
    return 'hkt-land/Wrapped@1'
  }
}

const createWrapper = (instance: object): UntypedWrapper => {
  class Wrapped extends AnyWrapped {}
  const wrap = (value: unknown) => new Wrapped(value)
  const unwrap = (wrapped: unknown) => {
    if (wrapped instanceof Wrapped) return wrapped.value
    throw new TypeError(
      `Expected a value that toFantasyLand wrapped for the same instance, but got ${describe(wrapped)}`,
    )
  }

  const own = asHaving<Method>(instance)
  const statics: Record<string, Untyped> = {
    of: (a) => wrap(own.of(a)),
    zero: () => wrap(own.zero()),
    empty: () => wrap(own.empty()),
    id: () => wrap(own.id()),
    chainRec: (step, seed) =>
      wrap(own.chainRec((next: Untyped, done: Untyped, a: unknown) => unwrap(step(next, done, a)), seed)),
  }
  // Each takes the receiver's value first.
  const methods: Record<string, Untyped> = {
    equals: (a, other) => other instanceof Wrapped && own.equals(a, other.value),
    lte: (a, other) => own.lte(a, unwrap(other)),
    concat: (a, other) => wrap(own.concat(a, unwrap(other))),
    invert: (a) => wrap(own.invert(a)),
    compose: (ab, bc) => wrap(own.compose(ab, unwrap(bc))),
    filter: (fa, predicate) => wrap(own.filter(predicate, fa)),
    map: (fa, f) => wrap(own.map(f, fa)),
    bimap: (fa, f, g) => wrap(own.bimap(f, g, fa)),
    contramap: (fa, f) => wrap(own.contramap(f, fa)),
    promap: (fa, f, g) => wrap(own.promap(f, g, fa)),
    ap: (fa, ff) => wrap(own.ap(unwrap(ff), fa)),
    alt: (first, second) => wrap(own.alt(first, unwrap(second))),
    chain: (fa, f) => wrap(own.chain((a: unknown) => unwrap(f(a)), fa)),
    reduce: (fa, f, seed) => own.reduce(f, seed, fa),
    extend: (fa, f) => wrap(own.extend((view: unknown) => f(wrap(view)), fa)),
    extract: (fa) => own.extract(fa),
    traverse: (ta, typeRep, f) => {
      const A = applicativeOf(typeRep)
      return A.map(wrap, own.traverse(A, f, ta))
    },
  }

  const typeRep = Object.assign(wrap, { unwrap })
  for (const [name, method] of Object.entries(statics)) if (has(instance, name)) define(typeRep, prefixed(name), method)
  for (const [name, method] of Object.entries(methods)) {
    if (!has(instance, name)) continue
    define(Wrapped.prototype, prefixed(name), onValue(method))
    // Ramda's declarations know `chain` only by its plain name.
    if (name === 'chain') define(Wrapped.prototype, name, onValue(method))
  }
  define(Wrapped.prototype, 'constructor', typeRep)
  return typeRep
}

// Not enumerable, like the methods of a class.
const define = (target: object, name: string, value: Untyped) =>
  Object.defineProperty(target, name, { value, writable: true, configurable: true })

const onValue = (method: Untyped) =>
  function (this: { readonly value: unknown }, ...args: unknown[]) {
    return method(this.value, ...args)
  }

/** The applicative that a caller of `traverse` means. Ramda and Sanctuary count arrays and functions, prefixes or not. */
const applicativeOf = (typeRep: unknown) => ({
  of: (a: unknown) =>
    typeRep === Array ? array.of(a) : typeRep === Function ? func.of(a) : invoke(typeRep, 'fantasy-land/of', a),
  map: (f: Untyped, fa: unknown) =>
    Array.isArray(fa) ? array.map(f, fa) : isPlainFunction(fa) ? func.map(f, fa) : invoke(fa, 'fantasy-land/map', f),
  ap: (ff: unknown, fa: unknown) => {
    if (Array.isArray(ff) && Array.isArray(fa)) return array.ap(ff, fa)
    return isPlainFunction(ff) && isPlainFunction(fa) ? func.ap(ff, fa) : invoke(fa, 'fantasy-land/ap', ff)
  },
})

const isPlainFunction = (value: unknown): value is Untyped =>
  typeof value === 'function' && !has(value, 'fantasy-land/map')
