// Reads the body of a pattern into a tree of nodes:
//   ['class', IsNegated, Members]   ['dot']   ['anchor', '^' | '$' | 'b' | 'B']
//   ['repeat', Node, Least, Most]   ['either', a union of sequences]
// A sequence is a stack of nodes, with its last on top.
import type { Digit } from '../../types/characters'
import type { Batch, Fuel, Spent } from '../core/fuel'
import type { Push, Stack, Unchecked } from '../core/stack'
import type { CharsOf } from '../strings/code-points'
import type { ReadClass, ReadMember, Unreadable, WordChar } from './classes'
import type { ReadQuantifier } from './quantifiers'

// These build their nodes at once, as `Push` does, so that equal nodes are one type.
export type Repeat<Node, Least, Most> = 0 extends 1 ? never : ['repeat', Node, Least, Most]
type Either<Sequences> = 0 extends 1 ? never : ['either', Sequences]

/** The group being read: its sequence so far, the alternatives before that, and the group around it. */
interface Group<out Sequence = Unchecked, out Earlier = Unchecked, out Outer = Unchecked> {
  sequence: Sequence
  earlier: Earlier
  outer: Outer
}

/** The rest of the pattern, the innermost open group, and the names that groups have taken. */
interface Reading<out Rest = Unchecked, out Open = Unchecked, out Names = Unchecked> {
  rest: Rest
  open: Open
  names: Names
}

type Continue<Rest, Sequence, Earlier, Outer, Names> = 0 extends 1
  ? never
  : Reading<Rest, Group<Sequence, Earlier, Outer>, Names>

type Add<Node, Rest, Open extends Group, Names> = Continue<
  Rest,
  Push<Node, Open['sequence']>,
  Open['earlier'],
  Open['outer'],
  Names
>

type AddQuantified<Node, S, Open extends Group, Names> =
  ReadQuantifier<S> extends infer Quantifier
    ? Quantifier extends [infer Least, infer Most, infer Rest]
      ? Add<Repeat<Node, Least, Most>, Rest, Open, Names>
      : Quantifier extends null
        ? Add<Node, S, Open, Names>
        : Quantifier
    : never

type AddClass<Class, IsNegated, Open extends Group, Names> = Class extends [infer Members, infer Rest, unknown]
  ? AddQuantified<['class', IsNegated, Members], Rest, Open, Names>
  : Class

type Alternatives<Open extends Group> = Either<Open['earlier'] | Open['sequence']>

type IsNewName<Name, Taken> = Name extends '' | `${Digit}${string}` | Taken
  ? false
  : [CharsOf<Name>] extends [WordChar | '$']
    ? true
    : false

// prettier-ignore
type OpenGroup<S, Outer, Names> =
  S extends `?${'=' | '!' | '<=' | '<!'}${string}` ? Unreadable<'no lookaround'>
  : S extends `?<${infer Name}>${infer Rest}`
    ? IsNewName<Name, Names> extends true
      ? Continue<Rest, null, never, Outer, Names | Name>
      : Unreadable<'a new name for the group, in ASCII'>
  : Continue<S extends `?:${infer Rest}` ? Rest : S, null, never, Outer, Names>

// prettier-ignore
type ReadNext<S, Open extends Group, Names> =
  S extends `\\${infer Anchor extends 'b' | 'B'}${infer Rest}` ? Add<['anchor', Anchor], Rest, Open, Names>
  : S extends `[^${infer Rest}` ? AddClass<ReadClass<Rest>, true, Open, Names>
  : S extends `${infer C}${infer Rest}`
    ? C extends '[' ? AddClass<ReadClass<Rest>, false, Open, Names>
    : C extends '.' ? AddQuantified<['dot'], Rest, Open, Names>
    : C extends '^' | '$' ? Add<['anchor', C], Rest, Open, Names>
    : C extends '|' ? Continue<Rest, null, Open['earlier'] | Open['sequence'], Open['outer'], Names>
    : C extends '(' ? OpenGroup<Rest, Open, Names>
    : C extends ')'
      ? Open['outer'] extends null ? Unreadable<'an opening ('> : AddQuantified<Alternatives<Open>, Rest, Open['outer'], Names>
    : C extends '*' | '+' | '?' | '{' | '}' | ']' ? Unreadable<`an escape before this ${C}`>
    : AddClass<ReadMember<S>, false, Open, Names>
  : Open['outer'] extends null ? Alternatives<Open>
  : Unreadable<'a closing )'>

type ReadBatch<State, Steps extends Fuel> = Steps extends Spent
  ? State
  : State extends Reading
    ? ReadBatch<ReadNext<State['rest'], State['open'], State['names']>, Steps['rest']>
    : State

type ReadAll<State> = State extends Reading ? ReadAll<ReadBatch<State, Batch>> : State

/** The tree of a pattern's body, or `Unreadable`. */
export type ReadPattern<Body> = ReadAll<Continue<Body, null, never, null, never>>

type MoveBatch<From, Onto, Steps extends Fuel> = From extends Stack
  ? Steps extends Spent
    ? [From, Onto]
    : MoveBatch<From['below'], Push<From['top'], Onto>, Steps['rest']>
  : [null, Onto]

/** The nodes of each sequence, with the first on top, and then Later. */
export type Followed<Sequences, Later> = Sequences extends Stack
  ? MoveBatch<Sequences, Later, Batch> extends [infer Left, infer Moved]
    ? Followed<Left, Moved>
    : never
  : Later
