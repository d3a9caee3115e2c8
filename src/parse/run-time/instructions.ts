// What a grammar compiles to.
import type { Unchecked } from '../../fn/core/stack'
import type { Part } from '../part'
import type { CharSet } from './sets'

/** How a loop takes in the value of a turn, if it keeps one. */
export type Gather = 'append' | 'fold' | null

/** Each operation, with its argument. The four that read push what they read if their flag is set. */
interface Args {
  /** Runs what the next character calls for. */
  fork: Fork
  /** Reads that text. */
  string: string
  /** Reads one member. */
  char: CharSet
  /** Reads a run of one or more members. */
  chars: CharSet
  /** Has the driver read that part. */
  opaque: Part
  /** Passes over any run of members. */
  skip: CharSet
  push: unknown
  /** Saves the state, to run the argument from there if what follows fails. The flag forgets what failed since. */
  guard: Instruction
  /** Drops the last saved state. */
  commit: null
  /** Ends a guarded turn of a loop: leaves the loop if the turn read nothing, and otherwise commits and gathers. */
  again: Gather
  gather: Gather
  call: CompiledRule
  return: null
  /** Pushes the place, for `text` or `number` to replace with what was read since. */
  mark: null
  text: null
  number: null
  /** Replaces that many values with their array. */
  tuple: number
  /** Replaces a value for each key with an object. */
  struct: readonly string[]
  join: null
  record: null
  map: (value: Unchecked) => unknown
  /** Fails, and records that name. */
  fail: string | null
  /** Fails where the last guard began: the part inside a `not` has matched. */
  refute: null
  matched: null
  failed: null
}

/** Each instruction names the one after it, so a sequence needs no frame. All have one shape, which keeps them fast. */
export type Instruction<Op extends keyof Args = keyof Args> = {
  [Each in Op]: { readonly op: Each; readonly arg: Args[Each]; readonly next: Instruction; readonly flag: boolean }
}[Op]

export const instruction = <Op extends keyof Args>(
  op: Op,
  arg: Args[Op],
  next: Instruction,
  flag = false,
): Instruction<Op> => ({ op, arg, next, flag })

/** An instruction after which nothing comes, and whose `next` is never read. */
export const last = <Op extends 'return' | 'fail' | 'refute' | 'matched' | 'failed'>(
  op: Op,
  arg: Args[Op],
): Instruction<Op> => instruction(op, arg, null!)

/** Where a part stands. `naming` is the pass that says what was expected. */
export interface Scope {
  readonly rules: ReadonlyMap<string, Part>
  readonly skip: Part | undefined
  readonly inToken: boolean
  readonly naming: boolean
}

export interface CompiledRule {
  readonly name: string
  /** Compiles the rule when it is first called. That is what lets a rule name itself. */
  readonly code: () => Instruction
}

type Purpose =
  | { readonly kind: 'choice'; readonly detail: null }
  | { readonly kind: 'loop'; readonly detail: Gather }
  | { readonly kind: 'label'; readonly detail: string | null }

/** A place where the next character decides what to run. A loop and a label have one part. */
export interface Fork {
  readonly purpose: Purpose
  readonly parts: readonly Part[]
  readonly keep: boolean
  readonly scope: Scope
  /** What has been decided, by what was seen. */
  readonly plans: (Instruction | undefined)[]
  /** The same instructions by their parts, so that characters which call for the same ones share them. */
  readonly branches: Map<string, Instruction>
}

export const fork = (
  purpose: Purpose,
  parts: readonly Part[],
  keep: boolean,
  scope: Scope,
  next: Instruction,
): Instruction => instruction('fork', { purpose, parts, keep, scope, plans: [], branches: new Map() }, next)
