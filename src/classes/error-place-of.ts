import type { MonadError } from './monad-error'
import type { Types } from '../kinds/registry'

/** Where an instance has its error, or `never` if it is no MonadError, as with other methods of the same names. */
export type ErrorPlaceOf<F extends Types, Instance> =
  Instance extends Readonly<Record<'raise' | 'recover', unknown>>
    ? 'errorAt' extends keyof Instance
      ? Exclude<Instance['errorAt' & keyof Instance], undefined>
      : Instance extends MonadError<F>
        ? 2
        : never
    : never
