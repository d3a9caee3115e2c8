import type { Fault, Outcome } from '../report/result'
import type { MaybeAsync } from '../run/maybe-async'
import type { Run } from '../run/run'
import type { Setup } from '../run/setup'

/** Words for a report, or undefined if there is nothing to say. A unit that must wait gives them as a generator. */
export type Answer = string | undefined | MaybeAsync<string | undefined>

export function* answered(answer: Answer): MaybeAsync<string | undefined> {
  return typeof answer === 'object' ? yield* answer : answer
}

/** A run that broke its law. */
export interface Failure {
  readonly outcome: Fault
  readonly run: Run
  /** What was seen of the fault. */
  readonly symptom: string
}

/** Runs the inputs of a failure again under other conditions, and gives the outcome. */
export type Retry = (changes: Partial<Setup>) => MaybeAsync<Outcome>

/** The shape of each kind of fault, and of each hint. */
export interface Explainer {
  /** The outcomes that it may have something to say about. */
  readonly follows: readonly Fault[]
  /** What it has to say about a shrunk failure. */
  readonly explain: (failure: Failure, retry: Retry) => Answer
}

export interface Hint extends Explainer {
  /** Whether it has seen its advice make the failure go away. No other advice is then given. */
  readonly tested?: true
}

export interface FaultKind extends Explainer {
  readonly name: Fault
  /** The symptom, if a run shows this fault. */
  readonly detect?: (run: Run) => Answer
}
