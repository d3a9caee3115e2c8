// Only the import and the assertion; subtract this from the others.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
import type { Call, Pipe, Fn } from 'hkt-land/fn'
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

type Got = 0

export const exact: Same<Got, 0> = true
