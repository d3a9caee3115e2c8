// A step's parameter is constrained by the widest type of F, which has `any` in each invariant slot. An inline function
// takes that as its context, so `(text: string) => left('eof')` reads a `string` and claims to leave an `any`.
import type { Fits, Undeferred } from './compare'
import type { OnlyAny } from './from-any'
import type { Untold } from './join'
import type { Kind } from './kind'
import type { Five, Slot } from './positions'
import type { Slots } from './slots'
import type { IfInvariant } from './unconstrained'
import type { Variance } from './variance'

/** `Slots`, but where an invariant argument is `any`, what the step takes there counts, and not what it gives. */
export type InlineSlots<F, Step> = IfInvariant<F, SlotsByInput<F, Step>, Slots<F, Step>>

// A conditional type, so that it shows by its name.
export type SlotsByInput<F, Step> =
  Slots<F, Step> extends infer Given extends Five ? Corrected<F, Given, InputSlots<F, Step>> : never

type Corrected<F, Given extends Five, Input extends Five> = [Given] extends [Untold]
  ? Given
  : [
      Preferred<F, 5, [Given[0]], [Input[0]]>,
      Preferred<F, 4, [Given[1]], [Input[1]]>,
      Preferred<F, 3, [Given[2]], [Input[2]]>,
      Preferred<F, 2, [Given[3]], [Input[3]]>,
      Given[4],
    ]

// The arguments are in tuples, so that a type variable gets its answer at once. A step that takes anything says nothing.
// prettier-ignore
type Preferred<F, At extends Slot, Given extends [unknown], Input extends [unknown]> =
  [Variance<F, At>, ListsAny<Given>, ListsUnknown<Input>] extends ['invariant', true, false] ? Input[0] : Given[0]

// `Fits` waits for its first argument alone, so that must depend on the list.
type ListsUnknown<Listed> = Fits<{ [I in keyof Listed]: unknown }, Listed>

type ListsAny<Listed> = Fits<Listed, [never]> extends true ? false : Fits<Listed, [OnlyAny]>

/** Inference prefers what a type gives to what it takes. In the place of a parameter the two change roles. */
type InputSlots<F, Step> = [Step, Undeferred<(step: Step) => void>] extends [
  unknown,
  Undeferred<(step: Kind<F, [infer T, infer S, infer R, infer E, infer A]>) => void> | {},
]
  ? [T, S, R, E, A]
  : never
