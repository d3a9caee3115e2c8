import { pipe, pipeable } from 'hkt-land'
import type { Bifunctor } from 'hkt-land'
import { array, func, pair, predicate } from 'hkt-land/instances'
import { exact, typeOf } from '../exact'
import { instance, value } from './given'
import type { Either, Stream } from './registered'

typeOf(pipe(value<1>())).is<1>()
typeOf(pipe(1, (n) => ({ n }))).is<{ n: number }>()
typeOf(
  pipe(
    1,
    String,
    (text) => text.length,
    (n) => [n > 0],
  ),
).is<boolean[]>()
const grow = <T>(item: T): [T] => [item]
const shrink = <T>([item]: [T]): T => item
typeOf(
  pipe(
    1,
    grow,
    shrink,
    grow,
    shrink,
    grow,
    shrink,
    grow,
    shrink,
    grow,
    shrink,
    grow,
    shrink,
    grow,
    shrink,
    grow,
    shrink,
    grow,
    shrink,
    grow,
    grow,
  ),
).is<[[number]]>()
export const inGenericCode = <T>(item: T): [T] => pipe(item, grow)
// prettier-ignore
// @ts-expect-error a step takes what the one before gives
pipe(1, String, (n: number) => n)
// prettier-ignore
// @ts-expect-error the expected type does not decide the result
export const wishful: string = pipe(1, (n) => n + 1)

const either = instance('Either')
const E = pipeable({ ...either, bimap: value<Bifunctor<'Either'>['bimap']>() })
const result = value<Either<Error, number>>()
typeOf(
  pipe(
    result,
    E.map((n) => [n]),
    E.chain((ns) => either.of(ns.length > 0)),
  ),
).is<Either<Error, boolean>>()
typeOf(
  pipe(
    result,
    E.flatMap((n) => either.map((m) => [n, m], value<Either<'other', number>>())),
  ),
).is<Either<Error | 'other', number[]>>()
typeOf(
  pipe(
    result,
    E.bimap(
      (error) => error.message,
      (n) => n > 0,
    ),
  ),
).is<Either<string, boolean>>()
typeOf(
  pipe(
    result,
    E.alt(either.of(0)),
    E.filter((n) => n > 0),
    E.reduce((text, n) => text + n.toFixed(), ''),
  ),
).is<string>()
typeOf(pipe(value<Either<Error, (n: number) => string>>(), E.ap(result))).is<Either<Error, string>>()

const A = pipeable(array)
typeOf(
  pipe(
    [1],
    A.extend((rest) => rest.join()),
    A.traverse(either)((text) => either.map((n) => text.length + n, result)),
  ),
).is<Either<Error, number[]>>()
typeOf(
  pipe(
    (n: number) => n > 0,
    pipeable(predicate).contramap((text: string) => text.length),
  ),
).is<(value: string) => boolean>()
typeOf(
  pipe(
    (n: number) => [n],
    pipeable(func).compose((ns) => ns.join()),
  ),
).is<(input: number) => string>()
typeOf(
  pipe(
    (n: number) => [n],
    pipeable(func).promap(
      (text: string) => text.length,
      (ns) => ns.length > 0,
    ),
  ),
).is<(input: string) => boolean>()

const S = pipeable(instance('Stream'))
typeOf(
  pipe(
    value<Stream<5, 4, 3, 2, number>>(),
    S.map((n) => n > 0),
  ),
).is<Stream<5, 4, 3, 2, boolean>>()

const P = pipeable(pair)
exact<keyof typeof P, 'map' | 'bimap' | 'mapLeft' | 'extend' | 'compose' | 'reduce' | 'traverse'>()
// @ts-expect-error a pair has no chain
P.chain(() => [1, 2])
// prettier-ignore
// @ts-expect-error the callback takes the element
pipe(result, E.map((text: string) => text))
