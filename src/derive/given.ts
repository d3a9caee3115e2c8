import type { Methods } from '../classes/methods'
import type { TypeClass } from '../classes/type-class'
import type { Types } from '../kinds/registry'

/** What a derivation takes: the methods that it needs, and any others, which then need no annotations either. */
export type Given<F extends Types, Needed extends keyof Methods<F>> = TypeClass<F> &
  NoInfer<Pick<Methods<F>, Needed> & Partial<Methods<F>>>
