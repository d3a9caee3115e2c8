import type { IsAny } from '../../types/index'

/**
 * The result of a stage that was given the wrong type, or of a callback that gave one. Later stages pass it along.
 * Where all the types are known, the `Call` or `Pipe` that gives it is also a compile error.
 *
 * @example
 * type Backwards<X> = Pipe<X, [Tuples.Reverse]>
 * Backwards<42> // Misfit<Tuples.Reverse, readonly unknown[], 42>
 */
export interface Misfit<Stage = unknown, Expected = unknown, Actual = unknown> {
  '~misfit': true
  stage: Stage
  expected: Expected
  actual: Actual
}

interface MisfitMark {
  '~misfit': true
}

/** Nearly every type but a Misfit. One comparison with it clears a whole union, with no instantiation per member. */
export type Fitting = string | number | bigint | boolean | symbol | null | void | (object & { '~misfit'?: never })

/** An input type, narrowed if a misfit could pass for it. */
export type WithoutMisfits<Input> = Misfit<never, never, never> extends Input ? Input & Fitting : Input

/** The members of X that are misfits, so `never` when all is well. */
export type MisfitIn<X> = X | null extends Fitting ? never : IsAny<X> extends true ? never : Extract<X, MisfitMark>

/** The misfits among the items of a tuple. An item that is `any` or `unknown` would hide the others in a union. */
export type MisfitAmong<Items extends readonly unknown[]> = unknown extends Items[number]
  ? MisfitIn<{ [I in keyof Items]: MisfitIn<Items[I]> }[number]>
  : MisfitIn<Items[number]>

/** The misfits found, or Result if that is `never`. */
export type Unless<Found, Result> = [Found] extends [never] ? Result : Found

/** X, or just the misfits in it if there are any. */
export type OnlyMisfits<X> = X | null extends Fitting ? X : Unless<MisfitIn<X>, X>

/** Result, if it is the Expected type that a caller needs from Stage. Otherwise a misfit. */
export type Expect<Stage, Expected, Result> = [Result] extends [Expected]
  ? Result
  : Unless<MisfitIn<Result>, Misfit<Stage, Expected, Result>>

/** What predicate P answered: `true`, `false`, `boolean` when it cannot tell, or a misfit. `never` does not pass. */
export type Verdict<P, Answer> = [Answer] extends [false]
  ? IsAny<Answer> extends true
    ? boolean
    : false
  : Expect<P, boolean, Answer>

/**
 * A constraint that is Allowed unless Result is a misfit, which no argument satisfies and the error message then shows.
 * While Result is generic, the compiler reads the property with `unknown` for Known, and so accepts what is Allowed.
 * The first two tests only give the usual answers for less.
 */
export type Checked<Allowed, Result> = ([Result] extends [infer Known]
  ? {
      constraint: unknown extends Known
        ? Allowed
        : Known | null extends Fitting
          ? Allowed
          : Unless<MisfitIn<Known>, Allowed>
    }
  : never)['constraint']
