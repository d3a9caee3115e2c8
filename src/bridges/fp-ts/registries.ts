import type { URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { Length, Probes } from '../../kinds/arity'
import type { Same } from '../../kinds/compare'
import type { Fixed } from '../../kinds/fixed'
import type { Kind } from '../../kinds/kind'
import type { Types, Uris } from '../../kinds/registry'
import type { FpTs, FpTsKind, FpTsUris } from './kind'

// fp-ts's overloads give exact types only for URIs in its own registries. These entries put ours there.
declare module 'fp-ts/HKT' {
  interface URItoKind<A> extends Mirror<1, never, never, never, A> {}
  interface URItoKind2<E, A> extends Mirror<2, never, never, E, A> {
    readonly 'hkt-land/1': Carried<E, never, A>
  }
  interface URItoKind3<R, E, A> extends Mirror<3, never, R, E, A> {
    readonly 'hkt-land/2': Carried<E, R, A>
  }
  interface URItoKind4<S, R, E, A> extends Mirror<4, S, R, E, A> {}
}

// Each registry gets a key for every URI. Choosing keys by arity would be circular for an entry that mentions fp-ts.
type Mirror<Arity extends number, S, R, E, A> = {
  readonly [Uri in Uris as MirrorKey<Arity, Uri>]: Length<Uri> extends Arity ? Kind<Uri, [never, S, R, E, A]> : never
}

type MirrorKey<Arity extends number, Uri> = `hkt-land/${Arity}/${Uri & string}`

/** Takes a constructor with no URI into fp-ts, in the place of a pinned error type. Only `toFpTs` needs to write it. */
export interface FpTsCarrier<F> {
  readonly given: unknown
  readonly type: this['given'] extends (e: infer E, a: infer A) => void ? Kind<F, [never, never, never, E, A]> : never
}

// The parameters of a method vary both ways, so these entries leave the variance of fp-ts's `Kind2` and `Kind3` alone.
type Carried<Carrier, E, A> = (Carrier & { given(e: E, a: A): void })['type' & keyof Carrier]

/** How fp-ts knows F: its URI there, then the pinned error type if it has one. `never` if fp-ts has no room for F. */
export type FpTsName<F extends Types> = F extends Uris
  ? Or<Matching<F, F & UrisByArity[Length<F>]>, Length<F> extends 5 ? never : [MirrorKey<Length<F>, F>]>
  : Or<
      OwnName<F>,
      Or<PinnedName<F>, Or<OneOf<Matching<F, Exclude<UrisByArity[Length<F>], DataKey>>>, CarriedName<F>[Length<F>]>>
    >

// These have the shapes of fp-ts's own Option, Either and Task, whose names a lambda should get.
type DataKey = MirrorKey<number, `hkt-land/${string}`>

// Other lambdas can fit `FpTs` or `Fixed` by their shape alone, which leaves what is inferred at its constraint.
type OwnName<F> = F extends FpTs<infer Uri> ? (FpTsUris extends Uri ? never : [Uri]) : never

interface UrisByArity {
  1: URIS
  2: URIS2
  3: URIS3
  4: URIS4
  5: never
}

/** Those of these URIs that build the same type as F. */
type Matching<F, Uri> = Uri extends unknown
  ? Same<FpTsKind<Uri, Probes>, Kind<F, Probes>> extends true
    ? [Uri]
    : never
  : never

type PinnedName<F> =
  F extends Fixed<infer Open, infer Leading extends readonly [unknown]>
    ? Types extends Open
      ? never
      : Length<Open> extends 2 | 3
        ? FpTsName<Open> extends [infer Uri]
          ? [Uri, Leading[0]]
          : never
        : never
    : never

interface CarriedName<F> {
  1: ['hkt-land/1', FpTsCarrier<F>]
  2: ['hkt-land/2', FpTsCarrier<F>]
  3: never
  4: never
  5: never
}

type Or<First, Second> = [First] extends [never] ? Second : First

// Of several overloads, inference reads the last.
type OneOf<Union> = [Union] extends [never]
  ? never
  : (Union extends unknown ? (each: () => Union) => void : never) extends (all: infer All) => void
    ? All extends () => infer Last
      ? Last
      : never
    : never
