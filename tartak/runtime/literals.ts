// Templates, spreads and keys need constraints, and Tartak's values have none. `[X] extends [infer Known]` waits while
// X is generic, and the compiler then checks the constraint with `unknown` for Known, and never looks into X.
import type { Strings } from '../../src/fn/index'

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
