import type { Same } from './compare'
import type { RefusedIf } from './refusal'
import type { Unconstrained } from './variance'

// `Unconstrained` gives way to any state because a value that has it leaves the state alone. But every type is assignable
// to it, so that such a value can be run, and the compiler would let a step write to it. These refuse that.

/** To intersect with a parameter that writes to a slot. */
export type Writable<Argument> = RefusedIf<
  Same<Argument, Unconstrained>,
  'this step writes to an Unconstrained argument: name its type, or use flatMap'
>
