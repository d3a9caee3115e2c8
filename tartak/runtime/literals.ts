// Templates, spreads and keys need constraints, and Tartak's values have none. `[X] extends [infer Known]` waits while
// X is generic, and the compiler then checks the constraint with `unknown` for Known, and never looks into X.
import type { Strings } from '../../src/fn/index'
import type { Same } from './operators'

/** X in a template. A value that cannot print is `string`. */
export type Text<X> = [X] extends [infer Known] ? (Known extends Strings.Stringifiable ? Known : string) : never

/** X after `...`. */
export type List<X> = [X] extends [infer Known] ? (Known extends readonly unknown[] ? Known : never) : never

/** The members of X that can be keys. */
export type Key<X> = [X] extends [infer Known] ? (Known extends PropertyKey ? Known : never) : never

/** A number as a string, or a numeral as a number, since either names the same property. */
type Respelled<K> = K extends number ? `${K}` : K extends `${infer N extends number}` ? (`${N}` extends K ? N : K) : K

/** `X[K]`, with `unknown` for a missing key. */
export type At<X, K> = K extends keyof X ? X[K] : Respelled<K> extends infer Other extends keyof X ? X[Other] : unknown

type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

/** The keys of T that name one property each. Any other makes an index signature, which `{}` satisfies. */
type NamedKeys<T> = keyof { [K in keyof T as {} extends Record<K, 0> ? never : K]: 0 }

/** The properties of two parts of an object literal. Where both name one, the later wins. */
export type Merge<Earlier, Later> = [Earlier, Later] extends [unknown, unknown]
  ? Flat<{ [K in keyof Earlier as Exclude<K, NamedKeys<Later>>]: Earlier[K] } & Later>
  : never

type PairsOf<X, K> = K extends keyof X ? (X[K] extends infer Value ? [K, Value] : never) : never

type FromPairs<Pairs> = [Pairs] extends [[PropertyKey, unknown]] ? { [Pair in Pairs as Pair[0]]: Pair[1] } : never

/**
 * An equal object that does not refer to the one X was made from. A loop would else build a chain of them, too deep to
 * read. Pairs cannot carry modifiers or index signatures, so an object with those is left as it is.
 */
export type Detached<X> =
  X extends Record<string, unknown>
    ? FromPairs<PairsOf<X, keyof X>> extends infer Copy
      ? Same<X, Copy> extends true
        ? Copy
        : X
      : never
    : X
