import type { ElementFamily } from '../generate/families'

/**
 * How a law broke.
 * - `mismatch`: the two sides differ.
 * - `exception`: a side threw or rejected.
 * - `timeout`: a side never settled.
 * - `mutation`: the instance changed one of its arguments.
 * - `state`: the instance keeps state between calls.
 * - `this`: a method works only when it is called on the instance.
 * - `arguments`: a callback was given more arguments than it takes.
 * - `reuse`: a lazy value was wrong the second time that it was observed.
 */
export type Fault = 'mismatch' | 'exception' | 'timeout' | 'mutation' | 'state' | 'this' | 'arguments' | 'reuse'

/** The verdict on one run. `void` means that the premise or an `fc.pre` failed, and `too large` that the run was given up. */
export type Outcome = Fault | 'held' | 'void' | 'too large'

// An alias and not an interface, so that a user's declarations can spell it out.
type About = {
  /** Such as `Monad`. */
  readonly algebra: string
  /** Such as `leftIdentity`. */
  readonly law: string
  readonly equation: string
  /** How many runs came to a verdict. */
  readonly runs: number
}

/** The result for a law that broke. */
export interface BrokenLaw extends About {
  readonly status: 'broken'
  readonly fault: Fault
  /** What went wrong, in a sentence or two. */
  readonly message: string
  /** The end of `message`, if that is advice. */
  readonly hint?: string
  /** The shrunk inputs, by name. */
  readonly inputs: Readonly<Record<string, unknown>>
  /** The left side as it was observed, or undefined if it gave nothing. */
  readonly left: unknown
  /** The right side as it was observed, or undefined if it gave nothing. */
  readonly right: unknown
  /** The inputs and the sides as a report shows them. */
  readonly printed: { readonly inputs: Readonly<Record<string, string>>; readonly left: string; readonly right: string }
  /** Whether the law held once every element was a small positive integer. */
  readonly awkward: boolean
  /** If it is `awkward`, the families of elements that break it: the law holds `without` them. */
  readonly families?: readonly ElementFamily[]
  /** The `seed` of the check. */
  readonly seed: number
  /** The options to add to replay the failure on a machine of any speed. */
  readonly replay?: { readonly seed: number; readonly budget?: number }
  /** What was thrown, if anything was. */
  readonly cause?: unknown
}

/** What became of one law. */
export type LawResult =
  | BrokenLaw
  | (About & {
      readonly status: 'held' | 'skipped'
      /** Present when `budget` ended the runs early. */
      readonly outOfTime?: true
    })
  | (About & { readonly status: 'untested'; readonly reason: string })

/** What `checkLaws` found. */
export interface LawReport {
  /** True when no law broke and at least one held. */
  readonly ok: boolean
  /** The `seed` that replays this check. */
  readonly seed: number
  /** Broken laws come first, led by the likeliest root of the others. The rest follow, parents before children. */
  readonly results: readonly LawResult[]
  /** Present when the instance has methods that make up no whole algebra. Only the laws that need no more were checked. */
  readonly unchecked?: readonly string[]
}

export const isBroken = (result: LawResult): result is BrokenLaw => result.status === 'broken'

export const isFault = (outcome: Outcome): outcome is Fault =>
  outcome !== 'held' && outcome !== 'void' && outcome !== 'too large'

/** Whether the instance misbehaves in itself, which can break any law that it is used in. */
export const isImpurity = (fault: Fault): boolean => ['this', 'mutation', 'state', 'arguments'].includes(fault)

const rankOf = (result: LawResult): number => {
  if (!isBroken(result)) return 4
  // State often follows from a mutation, and a fault that needs awkward elements explains none that does not.
  return result.awkward ? 3 : result.fault === 'state' ? 1 : isImpurity(result.fault) ? 0 : 2
}

/** The results come parents first, and a stable sort keeps them so within each rank. */
export const reportOf = (results: readonly LawResult[], seed: number, unchecked: readonly string[]): LawReport => ({
  ok: !results.some(isBroken) && results.some(({ status }) => status === 'held'),
  seed,
  results: [...results].sort((a, b) => rankOf(a) - rankOf(b)),
  ...(unchecked.length > 0 && { unchecked }),
})
