// What a grammar compiles to. run-time/instructions.ts lists the operations, and what each does.
import type { Unchecked } from '../../fn/core/stack'

/** Each instruction names the one after it, so a sequence needs no frame. */
export interface Instruction<out Op = Unchecked, out Arg = Unchecked, out Next = Unchecked, out Flag = Unchecked> {
  op: Op
  arg: Arg
  next: Next
  flag: Flag
}

/** An instruction, built at once as `Push` is. So equal instructions are one type, and share what is cached. */
export type Do<Op, Arg, Next, Flag = false> = 0 extends 1 ? never : Instruction<Op, Arg, Next, Flag>

/** Where a part stands. Skip is `undefined` if nothing is skipped. Naming is the pass that says what was expected. */
export interface Scope<out Rules = Unchecked, out Skip = Unchecked, out InToken = Unchecked, out Naming = Unchecked> {
  rules: Rules
  skip: Skip
  inToken: InToken
  naming: Naming
}

export type ScopeOf<Rules, Skip, InToken, Naming> = 0 extends 1 ? never : Scope<Rules, Skip, InToken, Naming>

/** A place where the next character decides what to run. Its Kind is `'choice'`, `'loop'` or `'label'`. */
export interface Fork<
  out Kind = Unchecked,
  out Parts = Unchecked,
  out Keep = Unchecked,
  out In = Unchecked,
  out Detail = Unchecked,
> {
  kind: Kind
  parts: Parts
  keep: Keep
  scope: In
  /** For a loop, how it gathers a turn's value. For a label, its name. */
  detail: Detail
}

export type DoFork<Kind, Parts, Keep, In, Detail, Next> = 0 extends 1
  ? never
  : Instruction<'fork', Fork<Kind, Parts, Keep, In, Detail>, Next, false>
