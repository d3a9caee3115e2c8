import type { Alternative } from './alternative'
import type { Bifunctor } from './bifunctor'
import type { Category } from './category'
import type { ChainRec } from './chain-rec'
import type { Comonad } from './comonad'
import type { Contravariant } from './contravariant'
import type { Filterable } from './filterable'
import type { Profunctor } from './profunctor'
import type { Traversable } from './traversable'
import type { Types } from '../kinds/registry'

/** The methods of every class over a constructor. */
export interface Methods<in out F extends Types>
  extends
    Alternative<F>,
    Bifunctor<F>,
    Category<F>,
    ChainRec<F>,
    Comonad<F>,
    Contravariant<F>,
    Filterable<F>,
    Profunctor<F>,
    Traversable<F> {}
