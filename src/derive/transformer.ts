import type { ChainRec } from '../classes/chain-rec'
import type { Monad } from '../classes/monad'
import { hasChainRec } from '../combinators/loop'
import type { Types } from '../kinds/registry'

/** The arity of a transformer that adds one parameter. There is no room for a sixth. */
export type OneMore = { 1: 2; 2: 3; 3: 4; 4: 5; 5: 5 }

/** ChainRec for the transformed monad, if the base instance has it. */
export type ChainRecIf<Base, Transformed extends Types> = Base extends { readonly chainRec: unknown }
  ? ChainRec<Transformed>
  : unknown

export const withChainRec = <M extends Types, Base, Transformed extends Types, Instance>(
  base: Monad<M> & Base,
  instance: Instance,
  lifted: (base: Monad<M> & ChainRec<M>) => ChainRec<Transformed>['chainRec'],
): Instance & ChainRecIf<Base, Transformed> =>
  // `ChainRecIf` asks of the type what `hasChainRec` asks of the value, but the compiler cannot link the two.
  (hasChainRec<M>(base) ? { ...instance, chainRec: lifted(base) } : instance) as Instance &
    ChainRecIf<Base, Transformed>
