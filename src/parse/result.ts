/** Why an input does not parse, at the furthest place where anything failed. */
export interface Failure {
  ok: false
  /** From 1. Only `\n` ends a line. */
  line: number
  /** From 1, in code points. */
  column: number
  /** The names of what would have matched there, in the order tried, each once. */
  expected: string[]
  /** All of that in one sentence, with what was found. */
  message: string
}

/** The value of a parse, or why there is none. */
export type Result<A> = { ok: true; value: A } | Failure
