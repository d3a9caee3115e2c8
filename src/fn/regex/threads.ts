// Runs a pattern's tree on one character. A thread is a stack of the nodes that it has yet to match, and `null` once it
// has matched. All the threads advance together, as a union, so nothing backtracks and the time is linear.
import type { Fuel, FuelFor, Spent } from '../core/fuel'
import type { Push, Stack, Unchecked } from '../core/stack'
import type { IsAscii } from '../strings/code-points'
import type { AllBut, LineBreak, WordChar } from './classes'
import type { Followed, Repeat } from './pattern'

/** A pattern that is ready to run: its first thread, and the union of its flags. */
export interface Program<out Start = Unchecked, out Flags = Unchecked> {
  start: Start
  flags: Flags
}

/** The threads that are alive, and the `Side` of the character that they last read. */
export interface Position<out Threads = Unchecked, out Before = Unchecked> {
  threads: Threads
  before: Before
}

type PositionOf<Threads, Before> = 0 extends 1 ? never : Position<Threads, Before>

/** All that an anchor needs to know of the character on one side of it. */
type Side<C> = C extends '' ? 'edge' : C extends WordChar ? 'word' : C extends LineBreak ? 'break' : 'other'

type IsLineEdge<Side, Flags> = Side extends 'edge' | ('m' extends Flags ? 'break' : never) ? true : false

type IsWord<Side> = Side extends 'word' ? true : false

type Holding<Before, After, Flags> =
  | (IsLineEdge<Before, Flags> extends true ? '^' : never)
  | (IsLineEdge<After, Flags> extends true ? '$' : never)
  | (IsWord<Before> extends IsWord<After> ? 'B' : 'b')

type Fewer<Tally> = Tally extends `x${infer Rest}` ? Rest : Tally

/** What each thread becomes without reading a character, where the Anchors hold. */
type FreeMoves<Thread, Anchors> = Thread extends Stack
  ? Thread['top'] extends ['either', infer Sequences]
    ? Followed<Sequences, Thread['below']>
    : Thread['top'] extends ['repeat', infer Node, infer Least, infer Most]
      ? | (Least extends '' ? Thread['below'] : never)
        | (Most extends '' ? never : Push<Node, Push<Repeat<Node, Fewer<Least>, Fewer<Most>>, Thread['below']>>)
      : Thread['top'] extends ['anchor', Anchors]
        ? Thread['below']
        : never
  : never

/** The threads and all that their free moves lead to, breadth first. It is `'unsure'` if there is no end in sight. */
type Closure<Threads, Anchors, Seen, Rounds extends Fuel> = [Threads] extends [never]
  ? Seen
  : Rounds extends Spent
    ? 'unsure'
    : Closure<Exclude<FreeMoves<Threads, Anchors>, Seen | Threads>, Anchors, Seen | Threads, Rounds['rest']>

/** The members of Chars that the class has. */
type Among<Members, Chars> = Members extends AllBut<infer Others> ? Exclude<Chars, Others> : Chars & Members

/** What each thread becomes by reading a character. Chars has both its cases under the flag `i`. */
type Reads<Thread, Chars, Flags> = Thread extends Stack
  ? Thread['top'] extends ['class', infer IsNegated, infer Members]
    ? ([Among<Members, Chars>] extends [never] ? true : false) extends IsNegated
      ? Thread['below']
      : never
    : Thread['top'] extends ['dot']
      ? [Chars] extends ['s' extends Flags ? never : LineBreak]
        ? never
        : Thread['below']
      : never
  : never

// prettier-ignore
type Advanced<Ready, C extends string, Flags> =
  null extends Ready ? true
  : 'unsure' extends Ready ? null
  : C extends '' ? false
  : PositionOf<Reads<Ready, 'i' extends Flags ? Lowercase<C> | Uppercase<C> : C, Flags>, Side<C>>

/**
 * The position after the character C, or a verdict. `''` is the end of the text. A new thread starts at every place.
 * Types cannot fold the case of a character past ASCII as `RegExp` does, so there the verdict is `null`.
 */
export type StepThreads<P extends Program, At extends Position, C extends string> = ['i', IsAscii<C>] extends [
  P['flags'],
  false,
]
  ? null
  : Advanced<
      Closure<At['threads'] | P['start'], Holding<At['before'], Side<C>, P['flags']>, never, FuelFor<900>>,
      C,
      P['flags']
    >
