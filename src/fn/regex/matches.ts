// What `Strings.Matches`, `Strings.DFAAccepts` and the ready checks run.
import type { Misfit } from '../core/misfit'
import type { Push } from '../core/stack'
import type { CharsOf } from '../strings/code-points'
import type { IsLiteral } from '../strings/text'
import type { Automaton } from './automaton'
import type { Unreadable } from './classes'
import type { ReadPattern } from './pattern'
import type { Scan } from './scan'
import type { Position, Program } from './threads'

type ProgramOf<Start, Flags> = 0 extends 1 ? never : Program<Start, Flags>

type AreFlags<S, Unused = 'i' | 'm' | 's' | 'u'> = S extends `${infer Flag}${infer Rest}`
  ? Flag extends Unused
    ? AreFlags<Rest, Exclude<Unused, Flag>>
    : false
  : true

/** Under the flag `i`, these two match the ASCII letters s and k, which no change of case shows. */
type FoldsIntoAscii = `${string}${'\u017f' | '\u212a'}${string}`

// prettier-ignore
type Compiled<Body, Flags> =
  AreFlags<Flags> extends false ? Unreadable<'flags among i, m, s and u'>
  : ReadPattern<Body> extends Unreadable ? ReadPattern<Body>
  : [Body, 'i'] extends [FoldsIntoAscii, CharsOf<Flags>] ? null
  : ProgramOf<Push<ReadPattern<Body>, null>, CharsOf<Flags>>

/** The flags are what follows the last slash. */
type SplitFlags<S, Body extends string = ''> = S extends `${infer Before}/${infer Rest}`
  ? Rest extends `${string}/${string}`
    ? SplitFlags<Rest, `${Body}${Before}/`>
    : Compiled<`${Body}${Before}`, Rest>
  : Unreadable<'/pattern/flags'>

/** A `Program`, or `Unreadable`, or `null` if types cannot run the pattern. */
type Compile<Pattern extends string> =
  IsLiteral<Pattern> extends false
    ? null
    : `${Pattern}` extends `/${infer Rest}`
      ? SplitFlags<Rest>
      : Unreadable<'/pattern/flags'>

/** Whether the Pattern matches somewhere in S. One that cannot be read is a misfit of Stage. */
export type MatchesPattern<Stage, Pattern extends string, S extends string> = Pattern extends unknown
  ? Compile<Pattern> extends null
    ? boolean
    : Compile<Pattern> extends Unreadable<infer Expected>
      ? Misfit<Stage, Expected, Pattern>
      : Scan<Compile<Pattern>, Position<never, 'edge'>, S>
  : never

/** Whether S leads the automaton to an accepting state. */
export type AcceptedBy<A extends Automaton, S extends string> = A extends unknown ? Scan<A, A['startState'], S> : never

type DomainLabel = '[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?'

/** The HTML standard's rule for the value of an email input. */
export type EmailPattern = `/^[a-zA-Z0-9.!#$%&'*+/=?^_\`{|}~-]+@${DomainLabel}(?:\\.${DomainLabel})*$/`
