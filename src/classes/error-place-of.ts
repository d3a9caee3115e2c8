import type { MonadError } from './monad-error'
import type { Undeferred } from '../kinds/compare'
import type { Types } from '../kinds/registry'

/** Where an instance has its error, or `never` if it is no MonadError, as with other methods of the same names. */
export type ErrorPlaceOf<F extends Types, Instance> =
  Undeferred<Instance> extends Undeferred<{
    readonly raise: unknown
    readonly recover: unknown
    readonly errorAt?: infer At
  }>
    ? unknown extends At
      ? Undeferred<Instance> extends Undeferred<MonadError<F>>
        ? 2
        : never
      : At
    : never
