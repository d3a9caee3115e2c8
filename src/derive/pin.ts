import type { ErrorPlace } from '../classes/error-place'
import type { Methods } from '../classes/methods'
import type { TypeClass } from '../classes/type-class'
import type { WideningMonadError } from '../combinators/recovering'
import { asSignature } from '../combinators/untyped'
import type { Fixed, Pins } from '../kinds/fixed'
import type { Types } from '../kinds/registry'

/**
 * An instance for F, typed for `Fixed<F, Leading>`. Its other members keep their types, and so do the methods that
 * change the argument before the last, since that is now pinned.
 */
export type Pinned<F extends Types, Leading extends Pins, Instance> = {
  readonly [Key in keyof Instance]: Key extends Exclude<keyof Methods<F>, 'bimap' | 'promap' | 'compose' | 'id'>
    ? Methods<Fixed<F, Leading>>[Key]
    : Key extends 'errorAt' | 'raise' | 'recover'
      ? Instance extends { readonly errorAt?: infer At extends ErrorPlace }
        ? 'errorAt' extends keyof Instance
          ? WideningMonadError<Fixed<F, Leading>, PinnedError<At, Leading>>[Key]
          : Instance[Key]
        : Instance[Key]
      : Instance[Key]
} & PinnedTo<Fixed<F, Leading>>

/** Tells `pipeable` that the two-parameter methods are not those of the pinned constructor. It is only a type. */
export interface PinnedTo<in out F extends Types> extends TypeClass<F> {
  readonly 'hkt-land/pinned'?: true
}

/** An error among the pinned arguments becomes a pinned error, and one further left moves up. */
type PinnedError<At extends ErrorPlace, Leading extends Pins> = At extends 2 | 3 | 4 | 5
  ? {
      1: { 2: [Leading[0]]; 3: 2; 4: 3; 5: 4 }
      2: { 2: [Leading[1]]; 3: [Leading[0]]; 4: 2; 5: 3 }
      3: { 2: [Leading[2]]; 3: [Leading[1]]; 4: [Leading[0]]; 5: 2 }
      4: { 2: [Leading[3]]; 3: [Leading[2]]; 4: [Leading[1]]; 5: [Leading[0]] }
    }[Leading['length']][At]
  : At

/**
 * The same instance, typed for a constructor with some arguments pinned: `pin<[Error]>()(either)` is for
 * `Fixed<'Either', [Error]>`. Code that asks for a `Monad<F>` and writes `Type<F, [A]>` can then be given it.
 */
export const pin = <Leading extends Pins>(
  ...misplaced: []
): (<F extends Types, Instance>(instance: TypeClass<F> & Instance) => Pinned<F, Leading, Instance>) => {
  if (misplaced.length > 0) throw new TypeError('pin: the instance goes in a call of its own, as in pin()(instance)')
  // A method that works for every argument works for the pinned ones, and a URI is only for the compiler.
  return asSignature((instance) => {
    if (Object(instance) !== instance) throw new TypeError('pin: expected an instance')
    return instance
  })
}
