import {
  followed,
  formsOf,
  fresh,
  functions,
  inline,
  known,
  open,
  over,
  pairs,
  pipedOn,
  relabel,
  values,
  type Result,
} from './core.library.js'
import { typeOf } from './exact.js'

declare const a: Result<'a', number>, b: Result<'b', string>
type Both<A> = Result<'a' | 'b', A>
type Counting<E, A> = (state: number) => Result<E, [A, number]>
const { pipe } = functions

typeOf(known.all([a, b])).is<Both<[number, string]>>()
typeOf(
  known.gen(function* ($) {
    return [yield* $(a), (yield* $(b)).length]
  }),
).is<Both<number[]>>()
typeOf(known.flatMap(() => b, a)).is<Both<string>>()
typeOf(known.tap(() => b, a)).is<Both<number>>()
typeOf(known.flatten(known.methods.map(() => b, a))).is<Both<string>>()
typeOf(
  known.kleisli(
    (_: 0) => a,
    () => b,
  )(0),
).is<Both<string>>()
typeOf(known.traverse(() => a, [0])).is<Result<'a', number[]>>()
typeOf(known.sequence([a])).is<Result<'a', number[]>>()
typeOf(known.lift2(Math.max, a, a)).is<Result<'a', number>>()
typeOf(known.when(true, a)).is<Result<'a', void>>()
typeOf(
  pipe(
    a,
    known.piped.tap(() => b),
    known.forms.mapLeft((error) => [error]),
  ),
).is<Result<('a' | 'b')[], number>>()
typeOf(known.pinned.of(1)).is<Result<Error, number>>()
typeOf(known.pinnedMethods.raise(new Error())).is<Result<Error, never>>()
typeOf(known.reader.asks((text: string) => text.length)).is<(env: string) => Result<never, number>>()
typeOf(known.writer.tell(1)).is<Result<never, [void, number]>>()
typeOf(known.state.put(1)).is<Counting<never, void>>()
typeOf(known.step(a)).is<Result<'a', string>>()
typeOf(known.stateMethods.gets((n: number) => n > 0)).is<Counting<never, boolean>>()
// @ts-expect-error a step is still a value of the monad
known.flatMap(() => 1, a)
// @ts-expect-error Unconstrained is still guarded
known.stateMethods.chain(() => () => known.methods.of<[number, string]>([0, 'text']), known.start)

// What was exported for an open constructor widens once that is known.
const opened = open(known.methods)
typeOf(opened.all([a, b])).is<Both<[number, string]>>()
typeOf(
  opened.gen(function* ($) {
    return [yield* $(a), (yield* $(b)).length]
  }),
).is<Both<number[]>>()
typeOf(opened.flatMap(() => b, a)).is<Both<string>>()
typeOf(opened.tap(() => b, a)).is<Both<number>>()
typeOf(opened.flatten(opened.methods.map(() => b, a))).is<Both<string>>()
typeOf(
  opened.kleisli(
    (_: 0) => a,
    () => b,
  )(0),
).is<Both<string>>()
typeOf(opened.traverse(() => a, [0])).is<Result<'a', number[]>>()
typeOf(opened.sequence([a])).is<Result<'a', number[]>>()
typeOf(opened.lift2(Math.max, a, a)).is<Result<'a', number>>()
typeOf(opened.when(true, a)).is<Result<'a', void>>()
typeOf(
  pipe(
    a,
    opened.piped.tap(() => b),
    opened.forms.mapLeft((error) => [error]),
  ),
).is<Result<('a' | 'b')[], number>>()
typeOf(opened.pinned.of(1)).is<Result<Error, number>>()
typeOf(opened.pinnedMethods.raise(new Error())).is<Result<Error, never>>()
typeOf(opened.reader.asks((text: string) => text.length)).is<(env: string) => Result<never, number>>()
typeOf(opened.writer.tell(1)).is<Result<never, [void, number]>>()
typeOf(opened.state.put(1)).is<Counting<never, void>>()
typeOf(opened.nested).is<Result<never, Result<never, number>>>()
// @ts-expect-error no error is lost
typeOf(opened.flatMap(() => b, a)).is<Result<'b', string>>()

typeOf(inline.alt([1], [2])).is<number[]>()
typeOf(over(inline).get<number>()).is<(state: number) => [number, number][]>()
typeOf(pipe([1], formsOf(inline).map(String))).is<string[]>()
typeOf(fresh(inline)).is<(state: number) => [number, number][]>()
typeOf(followed(a)).is<Result<'a', number>>()
typeOf(pipedOn(a)).is<Result<'a', string>>()
typeOf(pairs(inline, [[1]])).is<number[][]>()
typeOf(relabel<number[]>([1], ['a'], [1]).params).is<[number]>()
typeOf(values.records[2].empty()).is<{ n: number }>()
