import type { Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { TypeLambda } from '../../kinds/registry'

/** Every URI in fp-ts's four registries. */
export type FpTsUris = URIS | URIS2 | URIS3 | URIS4

/**
 * The constructor that fp-ts knows as `Uri`: `Type<FpTs<'Either'>, [E, A]>` is fp-ts's `Either<E, A>`.
 * It reads fp-ts's own registries, so it serves third parties' URIs too.
 */
export interface FpTs<Uri extends FpTsUris> extends TypeLambda {
  readonly arity: FpTsArity<Uri>
  readonly type: FpTsKind<Uri, this['params']>
}

/** The registry that holds a URI. Of several, the widest wins, as it does in fp-ts's overloads. */
export type FpTsArity<Uri> = Uri extends URIS4 ? 4 : Uri extends URIS3 ? 3 : Uri extends URIS2 ? 2 : 1

/** An fp-ts URI applied to five right-aligned arguments. */
export type FpTsKind<Uri, P extends readonly unknown[]> = Uri extends URIS4
  ? Kind4<Uri, P[1], P[2], P[3], P[4]>
  : Uri extends URIS3
    ? Kind3<Uri, P[2], P[3], P[4]>
    : Uri extends URIS2
      ? Kind2<Uri, P[3], P[4]>
      : Uri extends URIS
        ? Kind<Uri, P[4]>
        : never
