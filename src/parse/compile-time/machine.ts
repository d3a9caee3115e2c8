// Runs instructions, one in each tail call. The stacks are explicit, so nesting in the input costs no depth.
import type { Call } from '../../fn/core/call'
import type { Fuel, Spent } from '../../fn/core/fuel'
import type { MisfitIn } from '../../fn/core/misfit'
import type { Push, Stack, Unchecked } from '../../fn/core/stack'
import type { After, FirstCodePoint } from '../../fn/strings/code-points'
import type { Between, Furthest, Noted } from './failure'
import type { Do, DoFork, Fork, Instruction } from './instructions'
import type { Peek, Plan } from './plan'
import type { AfterRun, CharSet, Has, SetName } from './sets'
import type * as Values from './values'

/** All of the machine. A guard saves one to go back to, and with Forgets, what failed since is not recorded. */
export interface State<
  out I = Unchecked,
  out Rest = Unchecked,
  out V = Unchecked,
  out Saved = Unchecked,
  out Far = Unchecked,
  out Forgets = Unchecked,
> {
  instruction: I
  rest: Rest
  values: V
  saved: Saved
  furthest: Far
  forgets: Forgets
}

export type StateOf<I, Rest, V, Saved, Far, Forgets = false> = 0 extends 1
  ? never
  : State<I, Rest, V, Saved, Far, Forgets>

/** Why the machine stopped: `'matched'`, `'failed'`, `'opaque'`, `'paused'`, or a `'misfit'`, which is on the stack. */
export interface Halt<out Why = Unchecked, out At = Unchecked> {
  why: Why
  state: At
}

export type Halted<Why, I, Rest, V, Saved, Far> = 0 extends 1 ? never : Halt<Why, State<I, Rest, V, Saved, Far, false>>

/**
 * Runs the instruction I on the input S that is left, with the values V. The commonest operations are tested
 * first, and a costly one spends more than one step.
 */
// prettier-ignore
export type Run<I extends Instruction, S extends string, V extends Stack, Saved extends State, Far extends Furthest, Steps extends Fuel> =
  Steps extends Spent ? Halted<'paused', I, S, V, Saved, Far>
  : I['op'] extends infer Op
  ? Op extends 'fork' ? Run<Plan<I, Peek<S, Far['watched']>>, S, V, Saved, Far, Steps['rest']>
  : Op extends 'string'
    ? S extends `${I['arg']}${infer Rest}`
      ? Run<I['next'], Rest, I['flag'] extends true ? Push<I['arg'], V> : V, Saved, Far, Steps['rest']>
      : Fail<`'${I['arg']}'`, S, Saved, Far, Steps>
  : Op extends 'skip'
    ? AfterRun<S, I['arg']> extends infer Rest
      ? Rest extends string ? Run<I['next'], Rest, V, Saved, Far, Steps['rest']>
      : Run<I, Unfinished<Rest>, V, Saved, Far, Steps['rest']['rest']>
      : never
  : Op extends 'chars'
    ? AfterRun<S, I['arg']> extends infer Rest
      ? Rest extends S ? Fail<SetName<I['arg']>, S, Saved, Far, Steps>
      : Rest extends string
        ? I['flag'] extends true
          ? Run<I['next'], Rest, Push<Between<S, Rest>, V>, Saved, Far, Steps['rest']['rest']>
          : Run<I['next'], Rest, V, Saved, Far, AfterSearch<I['arg'], Steps['rest']>>
      : Run<FinishRun<I>, Unfinished<Rest>, I['flag'] extends true ? Push<S, V> : V, Saved, Far, Steps['rest']['rest']>
      : never
  : Op extends 'push' ? Run<I['next'], S, Push<I['arg'], V>, Saved, Far, Steps['rest']>
  : Op extends 'guard' ? Run<I['next'], S, V, StateOf<I['arg'], S, V, Saved, Far, I['flag']>, Far, Steps['rest']>
  : Op extends 'again'
    ? S extends Saved['rest']
      ? Run<Saved['instruction'], S, Saved['values'], Saved['saved'], Far, Steps['rest']>
      : Gather<I['arg'], I['next'], S, V, Saved['saved'], Far, Steps['rest']>
  : Op extends 'commit' ? Run<I['next'], S, V, Saved['saved'], Far, Steps['rest']>
  : Op extends 'call' ? Run<I['arg']['code'], S, Push<I['next'], V>, Saved, Far, Steps['rest']>
  : Op extends 'return'
    ? I['flag'] extends true
      ? Run<V['below']['top'], S, Push<V['top'], V['below']['below']>, Saved, Far, Steps['rest']>
      : Run<V['top'], S, V['below'], Saved, Far, Steps['rest']>
  : Op extends 'mark' ? Run<I['next'], S, Push<S, V>, Saved, Far, Steps['rest']>
  : Op extends 'text' ? Run<I['next'], S, Push<Between<V['top'], S>, V['below']>, Saved, Far, Steps['rest']>
  : Op extends 'char' ? ReadChar<FirstCodePoint<S>, I, S, V, Saved, Far, Steps>
  : Op extends 'tuple' ? Run<I['next'], S, Values.WithTuple<V, I['arg']>, Saved, Far, Steps['rest']>
  : Op extends 'struct' ? Run<I['next'], S, Values.WithStruct<V, I['arg']>, Saved, Far, Steps['rest']['rest']>
  : Op extends 'gather' ? Gather<I['arg'], I['next'], S, V, Saved, Far, Steps['rest']>
  : Op extends 'number' ? Run<I['next'], S, Push<Values.NumberIn<Between<V['top'], S>>, V['below']>, Saved, Far, Steps['rest']>
  : Op extends 'join' ? Run<I['next'], S, Push<Values.Joined<V['top']>, V['below']>, Saved, Far, Steps['rest']['rest']>
  : Op extends 'record' ? Run<I['next'], S, Push<Values.Recorded<V['top']>, V['below']>, Saved, Far, Steps['rest']['rest']['rest']>
  : Op extends 'map' ? Mapped<Call<I['arg'], V['top']>, I, S, V, Saved, Far, Steps>
  : Op extends 'fail' ? Fail<I['arg'], S, Saved, Far, Steps>
  : Op extends 'refute' ? Fail<null, Saved['rest'], Saved['saved'], Saved['furthest'], Steps>
  : Op extends 'concat' ? Run<I['next'], S, Values.WithWholeList<V>, Saved, Far, Steps['rest']>
  : Halted<Op, I, S, V, Saved, Far>
  : never

/** Records a failure, and goes back to the last guard. The first guard of all leads to `'failed'`. */
// prettier-ignore
type Fail<Name, S extends string, Saved extends State, Far extends Furthest, Steps extends Fuel> =
  Saved['forgets'] extends true
    ? Run<Saved['instruction'], Saved['rest'], Saved['values'], Saved['saved'], Saved['furthest'], Steps['rest']>
    : Run<Saved['instruction'], Saved['rest'], Saved['values'], Saved['saved'], Noted<Far, S, Name>, Steps['rest']>

/** To search for the stops of a set costs a second step. */
type AfterSearch<Set extends CharSet, Steps extends Fuel> = Set['stops'] extends null ? Steps : Steps['rest']

type Unfinished<Rest> = Rest extends [infer Left extends string] ? Left : never

/** The remainder of a long run is skipped, and then its text is taken from where it began. */
type FinishRun<I extends Instruction> = Do<
  'skip',
  I['arg'],
  I['flag'] extends true ? Do<'text', null, I['next']> : I['next']
>

// prettier-ignore
type ReadChar<C extends string, I extends Instruction, S extends string, V extends Stack, Saved extends State, Far extends Furthest, Steps extends Fuel> =
  Has<I['arg'], C> extends true
    ? Run<I['next'], After<C, S>, I['flag'] extends true ? Push<C, V> : V, Saved, Far, Steps['rest']>
    : Fail<SetName<I['arg']>, S, Saved, Far, Steps>

/** A misfit stops the machine. A call costs at least as much as six other steps, and spends as much. */
// prettier-ignore
type Mapped<Value, I extends Instruction, S extends string, V extends Stack, Saved extends State, Far extends Furthest, Steps extends Fuel> =
  [MisfitIn<Value>] extends [never]
    ? Run<I['next'], S, Push<Value, V['below']>, Saved, Far, Steps['rest']['rest']['rest']['rest']['rest']['rest']>
    : Halted<'misfit', I, S, Push<MisfitIn<Value>, null>, Saved, Far>

/** The same loop for a list that has filled its first piece. It ends by putting the pieces together. */
type InPieces<F extends Fork, Next> = DoFork<
  'loop',
  F['parts'],
  true,
  F['scope'],
  'appendToPiece',
  Do<'concat', null, Next>
>

/** Ends a turn of the Loop. Types cannot follow a list that is too long for a tuple. */
// prettier-ignore
type Gather<How, Loop extends Instruction, S extends string, V extends Stack, Saved extends State, Far extends Furthest, Steps extends Fuel> =
  How extends null ? Run<Loop, S, V, Saved, Far, Steps>
  : How extends 'fold' ? Run<Loop, S, Values.WithFolded<V>, Saved, Far, Steps>
  : V['below']['top']['length'] extends Values.PieceLength
    ? How extends 'append'
      ? Run<InPieces<Loop['arg'], Loop['next']>, S, Values.WithNewPiece<V, [], V['below']['below']>, Saved, Far, Steps>
    : V['below']['below']['top']['length'] extends Values.MostPieces ? Halted<'opaque', Loop, S, V, Saved, Far>
    : Run<Loop, S, Values.WithNewPiece<V, V['below']['below']['top'], V['below']['below']['below']>, Saved, Far, Steps>
  : Run<Loop, S, Values.WithAppended<V>, Saved, Far, Steps>
