import { Misuse } from '../misuse'

/** An arbitrary went on drawing, as one does whose filter nothing passes. */
export class Unsatisfiable extends Misuse {}

/** The most random numbers that one value may take. A filter that never passes is a loop that no timer can stop. */
export const maxDraws = 500_000

/** The same, for a value that the checker can do without. `arbitrary` need not cope with what it holds. */
export const maxOptionalDraws = 5000

/** Stops an arbitrary that draws without end, and all that would draw after it. */
export class DrawLimit {
  #reached = false

  constructor(private readonly max: number) {}

  /** Throws once any value has taken too many draws. An instance may catch that, so a run asks again at its end. */
  check(draws = 0): void {
    if ((this.#reached ||= draws > this.max)) throw new Unsatisfiable()
  }
}

/** What the inputs of one case share. It reaches the elements of a container with the source of randomness. */
export interface Round {
  /** Counts the cases of a law. It decides which awkward elements are likeliest. */
  readonly index: number
  readonly limit: DrawLimit
  /** The generated functions that hold no state, by identity, so that every copy of a container holds the same ones. */
  readonly functions: Map<number, (...args: unknown[]) => unknown>
}
