import { by, choosing, described, failing, instances, known, length, over, State, whole } from './errors.library.js'
import { typeOf } from './exact.js'
import type { Either, Option } from 'hkt-land/data'

declare const a: Either<'a', 1 | 2>
declare const b: Either<'b', 3>
declare const found: Option<1 | 2>
declare const isOne: (n: unknown) => n is 1
declare const toB: () => typeof b
const { either, option } = instances

typeOf(known.bracket(a, toB, toB)).is<Either<'a' | 'b', 3>>()
typeOf(known.ensure(isOne, (n) => [n], a)).is<Either<'a' | (1 | 2)[], 1>>()
typeOf(known.filter(isOne, found)).is<Option<1>>()
typeOf(known.mapLeft(String, a)).is<Either<string, 1 | 2>>()
typeOf(known.recover(toB, a)).is<Either<'b', 1 | 2 | 3>>()
typeOf(known.alt(() => option.of('x'), found)).is<Option<1 | 2 | string>>()
typeOf(known.unless(true, a)).is<Either<'a', void>>()
typeOf(whole.orElse(either)(toB, a)).is<Either<'b', 1 | 2 | 3>>()
typeOf(State.get<1>()).is<(state: 1) => Either<never, [1, 1]>>()

const M = failing(either)
typeOf(M.bracket(a, toB, toB)).is<Either<'a' | 'b', 3>>()
typeOf(M.ensure(isOne, (n) => [n], a)).is<Either<'a' | (1 | 2)[], 1>>()
typeOf(M.mapLeft(String, a)).is<Either<string, 1 | 2>>()
typeOf(M.orElse(toB, a)).is<Either<'b', 1 | 2 | 3>>()
typeOf(M.unless(true, a)).is<Either<'a', void>>()
typeOf(M.recover(toB, a)).is<Either<'b', 1 | 2 | 3>>()
typeOf(M.raise(1)).is<Either<number, never>>()
typeOf(choosing({ ...either, filter: (_, e) => e }).orElse(toB, a)).is<Either<'a' | 'b', 1 | 2 | 3>>()
typeOf(over(option).except.raise(1)).is<Option<Either<number, never>>>()
typeOf(over(either).optional.lift(b)).is<Either<'b', Option<3>>>()
typeOf(described(either)(a)).is<Either<string, 1 | 2>>()
typeOf(length).is<(n: number) => number>()
typeOf(by({ equals: Object.is, lte: (x: number, y: number) => x <= y })(Number).lte(1, 2)).is<boolean>()

// @ts-expect-error an Option is no Either
M.mapLeft(String, found)
// @ts-expect-error a step is no string
export const wrong: string = State.of(1)
