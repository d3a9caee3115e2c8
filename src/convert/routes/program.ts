import type { Plan } from './planner'
import type { Step } from './read-steps'

// A plan is a tree, and is run as a flat list of instructions on a stack of values. So neither its depth nor its length
// nests calls, even in a lazy monad.

/** Push a value, gather the top values into an array, or replace the top value by a step's result. */
export type Instruction = { readonly push: unknown } | { readonly gather: number } | Step

/** Never changed, since a monad with many results continues from one stack many times. */
export interface Stack {
  readonly top: unknown
  readonly below: Stack | undefined
}

export const emptyStack: Stack = { top: undefined, below: undefined }

export const isStep = (instruction: Instruction): instruction is Step => 'run' in instruction

/** The parts from left to right, and then the steps. */
export const programOf = (plan: Plan, program: Instruction[] = []): Instruction[] => {
  if (plan.parts) for (const part of plan.parts) programOf(part, program)
  program.push(plan.parts ? { gather: plan.parts.length } : { push: plan.value })
  for (const step of plan.steps) program.push(step)
  return program
}

/** Carries out an instruction that has no effect. */
export const advance = (stack: Stack, instruction: Instruction): Stack => {
  if (isStep(instruction)) return { top: instruction.run(stack.top), below: stack.below }
  if ('push' in instruction) return { top: instruction.push, below: stack }
  const gathered: unknown[] = []
  let below: Stack | undefined = stack
  for (; below && gathered.length < instruction.gather; below = below.below) gathered.push(below.top)
  return { top: gathered.reverse(), below }
}
