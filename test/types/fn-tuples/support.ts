import type { Call, Fn } from 'hkt-land/fn'

export interface Dup extends Fn {
  return: [this['arg0'], this['arg0']]
}

/** A call that is not checked where it is written, so that its misfit can be looked at. */
export type Unchecked<F extends Fn, X> = Call<F, X>
