import type { Five } from './positions'
import type { Slots } from './slots'
import type { IfOut, Neutrals } from './variance'
import type { Widened } from './widen'

/**
 * `Widened`, as the result of a call. `Expected` is inferred from where that result goes, through the branch that is
 * never taken, and decides an invariant argument that no step has. The index keeps all else from being inferred so.
 */
export type Expecting<F, Expected, Steps extends Five, A> = [Expected] extends [unknown]
  ? [Widened<F, Steps, A, Wanted<F, Expected>>, unknown][[Expected] extends [unknown] ? 0 : 1]
  : Expected

/** The arguments that the expected type asks of each step: its environment and state, and none of its errors. */
export type Wanted<F, Expected> = Asked<F, Slots<F, Expected>>

type Asked<F, Args extends Five> = [Args] extends [never]
  ? Neutrals<F>
  : [
      IfOut<F, 5, never, Args[0]>,
      IfOut<F, 4, never, Args[1]>,
      IfOut<F, 3, never, Args[2]>,
      IfOut<F, 2, never, Args[3]>,
      never,
    ]
