import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { Extend } from './extend'
import type { OwnCopy } from './own-copy'

/**
 * An Extend that always has an element in focus.
 *
 * Laws:
 * - Left identity: `extend(extract, w) ≡ w`
 * - Right identity: `extract(extend(f, w)) ≡ f(w)`
 */
export interface Comonad<in out F extends Types> extends Extend<F> {
  /** The element in focus. */
  readonly extract: ExtractSignatures<F>[TypeParams.Length<F>]
}

export interface ExtractSignatures<in out F extends Types> extends OwnCopy {
  1: <A>(fa: Known1<F, A>) => A
  2: <A, E>(fa: Known2<F, E, A>) => A
  3: <A, E, R>(fa: Known3<F, R, E, A>) => A
  4: <A, E, R, S>(fa: Known4<F, S, R, E, A>) => A
  5: <A, E, R, S, T>(fa: Kind<F, [T, S, R, E, A]>) => A
}
