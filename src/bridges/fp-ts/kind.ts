import type { Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { TypeLambda } from '../../kinds/registry'

/** Every URI in fp-ts's four registries. */
export type FpTsUris = URIS | URIS2 | URIS3 | URIS4

/**
 * The constructor that fp-ts knows as `Uri`: `Type<FpTs<'Either'>, [E, A]>` is fp-ts's `Either<E, A>`.
 * It reads fp-ts's own registries, so it serves third parties' URIs too.
 *
 * Leave `_Example` out. It makes emitted declarations import the module that registers the URI.
 */
export interface FpTs<
  Uri extends FpTsUris,
  _Example = Kinds<Uri, unknown, unknown, unknown, unknown>,
> extends TypeLambda {
  readonly arity: FpTsArity<Uri>
  readonly type: FpTsKind<Uri, this['params']>
}

/** These URIs stand for JavaScript's own types, so no example names their modules. Naming them here loads them. */
export type AlwaysRegistered =
  | import('fp-ts/Array').URI
  | import('fp-ts/Const').URI
  | import('fp-ts/Identity').URI
  | import('fp-ts/Map').URI
  | import('fp-ts/ReadonlyArray').URI
  | import('fp-ts/ReadonlyMap').URI
  | import('fp-ts/ReadonlyRecord').URI
  | import('fp-ts/ReadonlySet').URI
  | import('fp-ts/ReadonlyTuple').URI
  | import('fp-ts/Record').URI
  | import('fp-ts/Tuple').URI

/** The registry that holds a URI. Of several, the widest wins, as it does in fp-ts's overloads. */
export type FpTsArity<Uri> = Uri extends URIS4 ? 4 : Uri extends URIS3 ? 3 : Uri extends URIS2 ? 2 : 1

/** An fp-ts URI applied to five right-aligned arguments. */
export type FpTsKind<Uri, P extends readonly unknown[]> = Kinds<Uri, P[1], P[2], P[3], P[4]>

// Declarations can name a URI that the program has not loaded. Its values are then `unknown`, so misuse is refused.
type Kinds<Uri, S, R, E, A> = Uri extends URIS4
  ? Kind4<Uri, S, R, E, A>
  : Uri extends URIS3
    ? Kind3<Uri, R, E, A>
    : Uri extends URIS2
      ? Kind2<Uri, E, A>
      : Uri extends URIS
        ? Kind<Uri, A>
        : unknown
