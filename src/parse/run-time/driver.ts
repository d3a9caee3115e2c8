// Starts the machine, and resumes it each time that it stops at an opaque part: one that `parser` built.
// `parser.alt` keeps its second parser open, so such a part is a search. Its stacks are explicit too.
import type { Unchecked } from '../../fn/core/stack'
import type { Part } from '../part'
import { checkClosed } from './checks'
import { compile } from './compile'
import { noted, nowhere, type Furthest } from './failure'
import { last, type Instruction } from './instructions'
import { run, type State } from './machine'
import { nodeOf, Written } from './nodes'
import { noRules } from './rules'
import { push } from './values'

/** The functions of the `chain`s that wait for a value, innermost first. */
interface Waiting {
  readonly next: (value: Unchecked) => Part
  readonly outer: Waiting | null
}

/** The search for the first match of an opaque part, or for a match of the whole input. */
interface Search {
  waiting: Waiting | null
  /** The second parsers of its `alt`s, each with what to go back to. */
  readonly open: { readonly part: Part; readonly at: number; readonly waiting: Waiting | null }[]
  /** The machine that stopped for it, and the search that this is a part of. */
  readonly within: { readonly stopped: State; readonly search: Search } | null
}

const compiled = (part: Part, naming: boolean): Instruction => {
  checkClosed(part)
  return compile(part, true, { rules: noRules, skip: undefined, inToken: false, naming }, last('matched', null))
}

const programOf = (part: Part, naming: boolean): Instruction =>
  (Written.programsOf(part)[naming ? 'naming' : 'plain'] ??= compiled(part, naming))

// Nothing is read below the bottom of a stack, so the machine's types leave out that it ends.
const bottom: never = null!

const stateOf = (instruction: Instruction, at: number, saved: State, furthest: Furthest): State => ({
  instruction,
  at,
  values: bottom,
  calls: bottom,
  saved,
  furthest,
  forgets: false,
})

/** Enters the `chain`s and `alt`s that a part begins with, and runs the machine on the first part of another kind. */
const start = (part: Part, search: Search, input: string, at: number, furthest: Furthest): State => {
  for (let node = nodeOf(part); node[0] === 'chain' || node[0] === 'alt'; node = nodeOf((part = node[1]))) {
    if (node[0] === 'chain') search.waiting = { next: node[2], outer: search.waiting }
    else search.open.push({ part: node[2], at, waiting: search.waiting })
  }
  const firstGuard = stateOf(last('failed', null), at, bottom, furthest)
  return run(input, stateOf(programOf(part, furthest.watched !== nowhere), at, firstGuard, furthest))
}

/** The machine that stopped at an opaque part, after that part's search has ended. */
const resumed = (stopped: State, { instruction, at, values, furthest }: State): State => {
  if (instruction.op === 'failed') return { ...stopped, instruction: last('fail', null), furthest }
  const { next, flag } = stopped.instruction
  return {
    ...stopped,
    instruction: next,
    at,
    values: flag ? push(values.top, stopped.values) : stopped.values,
    furthest,
  }
}

/** One pass of a part over the whole input. It gives the last state, whose instruction is `matched` or `failed`. */
export const drive = (part: Part, input: string, initial: Furthest): State => {
  let search: Search = { waiting: null, open: [], within: null }
  let state = start(part, search, input, 0, initial)
  for (;;) {
    const { instruction, at, values, furthest }: State = state
    const { waiting, within }: Search = search
    const retry = instruction.op === 'failed' ? search.open.pop() : undefined
    if (instruction.op === 'opaque') {
      search = { waiting: null, open: [], within: { stopped: state, search } }
      state = start(instruction.arg, search, input, at, furthest)
    } else if (instruction.op === 'matched' && waiting) {
      search.waiting = waiting.outer
      state = start(waiting.next(values.top), search, input, at, furthest)
    } else if (retry) {
      search.waiting = retry.waiting
      state = start(retry.part, search, input, retry.at, furthest)
    } else if (within) {
      search = within.search
      state = run(input, resumed(within.stopped, state))
    } else if (instruction.op === 'matched' && at < input.length) {
      state = stateOf(last('failed', null), at, bottom, noted(furthest, at, 'end of input'))
    } else return state
  }
}
