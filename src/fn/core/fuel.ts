// How a long loop stays within the compiler's limits: 1,000 tail calls, 100 levels and 5,000,000 instantiations.
import type { Copies } from '../strings/text'

/**
 * A count of the steps left, as a linked list: to spend one is to read `rest`. A tuple that counts would cost its
 * length at each step.
 */
export interface Fuel {
  rest: Fuel
}

/** No fuel is left. It is its own `rest`, so a costly step may spend several units without looking. */
export interface Spent {
  rest: Spent
  spent: true
}

/** A member of an interface is worked out when it is first read, so only the units that are spent are ever built. */
interface Unit<in out Others> {
  rest: Units<Others>
}

type Units<Tally> = Tally extends `x${infer Others}` ? Unit<Others> : Spent

/** Fuel for Count steps. */
export type FuelFor<Count extends number> = Units<Copies<'x', `${Count}`>>

/**
 * The steps that one run of tail calls may take, at up to three calls each. A longer loop then pauses, and an outer
 * alias resumes it, which starts the compiler's count again.
 */
export type Batch = FuelFor<250>
