import type { Flat } from '../types/support/shapes'
import type { UnionToIntersection } from '../types/unions'
import type { AssumedUse, Clashes, Use } from './syntax/paths'
import type { ReadPlaceholder } from './syntax/placeholder'
import type { Insides } from './syntax/scan'

export type UsesOf<T, S> = T extends unknown ? AssumedUse<T> & ReadPlaceholder<Insides<T>, S> : never

/** The values that literal sources need. */
export type ValuesOf<T, S> = [Clashes<UsesOf<T, S>>] extends [never] ? Values<UsesOf<T, S>> : SatisfyingEach<T, S>

/** Where sources disagree on a path, its value has to satisfy each. */
type SatisfyingEach<T, S> = Flat<UnionToIntersection<T extends unknown ? Values<UsesOf<T, S>> : never>>

// `as` hands a property the union of the uses that have its key.
type Values<Uses extends Use, Needed = Uses['needed']> = Uses['key'] extends Needed
  ? { [U in Uses as U['key']]: Member<U> }
  : Flat<
      { [U in Uses as U['key'] & Needed]: Member<U> } & {
        [U in Uses as Exclude<U['key'], Needed>]?: Member<U> | null | undefined
      }
    >

type Member<Uses extends Use> = Uses['below'] extends never ? Uses['value'] : Values<Uses['below']>
