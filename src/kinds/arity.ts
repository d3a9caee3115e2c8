import type { Same } from './compare'
import type { Kind } from './kind'
import type { Overlay, Slot } from './positions'
import type { TypeLambda } from './registry'

/** The arity of a known F. While F is open the compiler reads and writes it as 5. */
export type Length<F> = (Arities & OpenAsFive)[ArityKey<F>]

/** The arity of a known F. While F is open the compiler reads and writes it as `'open'`. */
export type LengthOrOpen<F> = (Arities & OpenByName)[ArityKey<F>]

// Interfaces, because the compiler does not look for type variables in them at each use.
export interface Arities {
  1: 1
  2: 2
  3: 3
  4: 4
  5: 5
}
export interface OpenAsFive {
  [open: PropertyKey]: 5
}
export interface OpenByName {
  [open: PropertyKey]: 'open'
}

/** `Closed` for a known F. While F is open the compiler reads and writes it as `Open`. */
export type WhenOpen<F, Open, Closed> = (Record<Slot, Closed> & Record<PropertyKey, Open>)[ArityKey<F>]

// All that the compiler assumes of `keyof` an unresolved type is `PropertyKey`, which selects the index signature.
// The test only makes waiting for F cheaper, and `NoInfer` serves as `OwnCopy` does for the classes.
export type ArityKey<F> = keyof (F extends unknown ? Keyed<NoInfer<ArityOf<F>>> : never)
type Keyed<Arity> = Arity extends unknown ? Record<Arity & Slot, true> : never

type ArityOf<F> = F extends TypeLambda
  ? F['arity']
  : F extends keyof HktLandTypeParams<never>
    ? GivenArity<HktLandTypeParams<Kind<F, Probes>>[F], F>
    : ProbedArity<F>

// An entry that does not recognise its own type is left for `RegistryErrors` to report. It gives `never`, which
// alone has every key.
type GivenArity<Given, F> = string extends keyof Given
  ? ProbedArity<F>
  : Given extends { length: Slot }
    ? Given['length']
    : ProbedArity<F>

/** Five arguments that can be told apart. They are strings so as to survive an entry that asks for a key. */
export type Probes = ['fifth', 'fourth', 'third', 'second', 'first']

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` survives whatever an entry intersects it with */
/** The leftmost slot that F's entry uses. */
export type ProbedArity<F> =
  Uses<F, [any, 'fourth', 'third', 'second', 'first'], 'fifth'> extends true
    ? 5
    : Uses<F, [any, 'third', 'second', 'first'], 'fourth'> extends true
      ? 4
      : Uses<F, [any, 'second', 'first'], 'third'> extends true
        ? 3
        : Uses<F, [any, 'first'], 'second'> extends true
          ? 2
          : 1
/* eslint-enable @typescript-eslint/no-explicit-any */

// A phantom argument changes nothing, but can still be inferred.
type Uses<F, Changed extends unknown[], Probe> =
  Same<Kind<F, Probes>, Kind<F, Overlay<Probes, Changed>>> extends false
    ? true
    : Probe extends InferableProbes<F>
      ? true
      : false

type InferableProbes<F> = [Kind<F, Probes>] extends [Kind<F, [infer T, infer S, infer R, infer E, 'first']>]
  ? Extract<T, 'fifth'> | Extract<S, 'fourth'> | Extract<R, 'third'> | Extract<E, 'second'>
  : never
