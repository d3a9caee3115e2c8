import { App, functions, gathering, guards, instances, Lookup, makers, nothing } from './data.library.js'
import { orNull, orZero, raise, recover, spread } from './data.library.js'
import { typeOf } from './exact.js'
import type { Either, Option, Task } from 'hkt-land/data'

declare const parsed: Either<'bad', 1>
declare const found: Option<1>
declare const job: Task<Either<'bad', 1>>

typeOf(instances.option.map(String, found)).is<Option<string>>()
typeOf(instances.either.map(String, parsed)).is<Either<'bad', string>>()
typeOf(instances.task.of(1)).is<Task<number>>()
typeOf(instances.parallel.of(1)).is<Task<number>>()
typeOf(functions.some(1)).is<Option<number>>()
typeOf(functions.attempt(Math.random, String)).is<Task<Either<string, number>>>()
typeOf(functions.match(String, (n) => [n], parsed)).is<string | 1[]>()
if (guards.isLeft(parsed)) typeOf(parsed.left).is<'bad'>()
typeOf(makers.exceptT(instances.option).of(1)).is<Option<Either<never, number>>>()
typeOf(recover(() => raise(1), parsed)).is<Either<number, 1>>()
typeOf(nothing).is<Option<never>>()
typeOf(App.recover(() => App.of('x'), job)).is<Task<Either<never, 1 | string>>>()
typeOf(spread.fromEither(parsed)).is<Task<Either<'bad', 1>>>()
typeOf(Lookup.lift(job)).is<Task<Either<'bad', Option<1>>>>()
typeOf(gathering.of(1)).is<Either<string, number>>()
typeOf(orNull(parsed)).is<1 | null>()
typeOf(orZero(found)).is<number>()

// @ts-expect-error an Option is no Either
instances.either.map(String, found)
// @ts-expect-error a Task is no string
export const wrong: string = App.of(1)
