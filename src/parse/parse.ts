import type { StringLength } from '../fn/strings/measure'
import type { IsLiteral, LongerThan } from '../fn/strings/text'
import { requirePart, requireString } from './arguments'
import type { ParseText } from './compile-time/passes'
import type { Settled } from './compile-time/rules'
import type { Output } from './output'
import type { Part } from './part'
import type { Result } from './result'
import { parseText } from './run-time/passes'

// Each public type here starts with a test that the compiler defers while P or S is generic. So it keeps its name in
// hovers and declaration files, and the machine does not start. To find the constraint of such a type, the compiler
// takes the true branch with `unknown` for Known, which leads to the general type.

/** Whether to run the machine. For `string` it is `false` at once, whatever P is. */
type IsExact<P, S extends string> = S extends unknown ? (IsLiteral<S> extends true ? Settled<P> : false) : never

/** Whether S has 100,000 characters or more. Each step copies what is left, and reading costs more than steps do. */
type IsTooLong<S> = S extends LongerThan<'1000'> ? (`${StringLength<S>}` extends LongerThan<'5'> ? true : false) : false

/** The index keeps inference out, which would otherwise expand every branch of the machine. */
type EachResult<P extends Part, S extends string, Known extends true> = {
  true: S extends unknown
    ? [IsLiteral<S>, IsTooLong<S>] extends [true, false]
      ? ParseText<P, `${S}`>
      : Result<Output<P>>
    : never
}[`${Known}`]

/**
 * The exact result of parsing S with P: its value, or its `Failure`. A union of inputs gives the union of results. It
 * is `Result<Output<P>>` for `string`, past the budget of steps, and where the parse reaches what types cannot follow.
 */
export type Parse<P extends Part, S extends string> =
  IsExact<P, S> extends infer Known ? (Known extends true ? EachResult<P, S, Known> : Result<Output<P>>) : never

/** It looks at keys alone, since a test of the result would cost its size, and a deep one would be too deep. */
type ValueIn<R> = R extends unknown ? ('value' extends keyof R ? R['value'] : 'ok' extends keyof R ? never : R) : never

/** The value of `Parse<P, S>`, or `never` if S does not parse. */
export type Parsed<P extends Part, S extends string> =
  IsExact<P, S> extends infer Known ? (Known extends true ? ValueIn<EachResult<P, S, Known>> : Output<P>) : never

type MessageIn<R> = 'message' extends keyof R
  ? string extends R['message']
    ? 'the input does not parse'
    : R['message'] & string
  : never

type Complaints<P extends Part, S extends string> = S extends unknown ? MessageIn<Parse<P, S>> : never

type Objections<P extends Part, S extends string> =
  IsExact<P, S> extends infer Known ? (Known extends true ? { true: Complaints<P, S> }[`${Known}`] : never) : never

/** S, or the message if S surely does not parse. Use it as the type of a parameter: S is inferred through it. */
export type Valid<P extends Part, S extends string> = [Objections<P, S>] extends [never] ? S : Objections<P, S>

const checkedParse = (caller: string, part: unknown, input: unknown): Result<unknown> =>
  parseText(requirePart(caller, 'the part', part), requireString(caller, 'the input', input))

/** Parses the whole input. For a literal the compiler does the same, and the type is the exact result. */
export function parse<P extends Part, S extends string>(part: P, input: S): Parse<P, S>
export function parse(part: Part, input: string): unknown {
  return checkedParse('parse', part, input)
}

/**
 * The value of the whole input. It throws a `SyntaxError` with the `Failure` as its `cause`, and a literal that does
 * not parse is a compile error with the same message.
 */
export function parseOrThrow<P extends Part, S extends string>(part: P, input: Valid<P, S>): Parsed<P, S>
export function parseOrThrow(part: Part, input: string): unknown {
  const result = checkedParse('parseOrThrow', part, input)
  if (result.ok) return result.value
  throw new SyntaxError(result.message, { cause: result })
}
