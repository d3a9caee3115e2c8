import {
  altAll,
  compare,
  concatAll,
  filterMap,
  foldM,
  foldMap,
  lift2,
  max,
  min,
  partition,
  recordMonoid,
  recordOrd,
  recordSetoid,
  reduceRight,
  sequence,
  toArray,
  traverse,
  tupleMonoid,
  tupleOrd,
  tupleSetoid,
  when,
} from 'hkt-land'
import type { Monoid, Ord, Setoid } from 'hkt-land'
import { array, map, numberOrd, numberSum, readonlyArray, record, stringMonoid, stringOrd } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { instance, value } from './given'
import type { Effect, Either, Machine, Option, Right, State, Stream } from './registered'

const option = instance('Option')
const either = instance('Either')
const stream = instance('Stream')
const result = value<Either<Error, number>>()
type Five<A> = Stream<5, 4, 3, 2, A>
const five = value<Five<number>>()

typeOf(lift2(option)((a, b) => [a, b], value<Option<1>>(), value<Option<2>>())).is<Option<(1 | 2)[]>>()
typeOf(lift2(either)((a, b) => a > b, result, either.of(1))).is<Either<Error, boolean>>()
typeOf(lift2(instance('Effect'))(Math.max, value<Effect<3, 2, 1>>(), value<Effect<3, 2, 0>>())).is<
  Effect<3, 2, number>
>()
typeOf(lift2(instance('Machine'))(Math.max, value<Machine<4, 3, 2, 1>>(), value<Machine<4, 3, 2, 0>>())).is<
  Machine<4, 3, 2, number>
>()
typeOf(lift2(stream)((a, b) => a > b, five, five)).is<Five<boolean>>()
typeOf(when(either)(true, result)).is<Either<Error, void>>()
typeOf(when(stream)(true, five)).is<Five<void>>()
// @ts-expect-error both are values of the one constructor
lift2(either)((a, b) => [a, b], result, value<Option<1>>())
// @ts-expect-error the result is dropped
typeOf(when(either)(true, result)).is<Either<Error, number>>()

typeOf(traverse(array, either)((_text) => result, ['1'])).is<Either<Error, number[]>>()
typeOf(traverse(array, either)(either.of, ['1'])).is<Either<never, string[]>>()
typeOf(traverse(array, either)((_text) => value<Right<1>>(), ['1'])).is<Either<never, 1[]>>()
typeOf(traverse(array, either)((n) => (n > 0 ? { left: false, value: n } : { left: true, value: 'no' }), [1])).is<
  Either<string, number[]>
>()
typeOf(traverse(readonlyArray, either)(() => result, [1, 2] as const)).is<Either<Error, readonly number[]>>()
typeOf(traverse(record, option)((n) => option.of([n]), { a: 1 })).is<Option<Record<string, number[]>>>()
typeOf(traverse(map, either)(() => result, new Map([[true, 'a']]))).is<Either<Error, Map<boolean, number>>>()
typeOf(traverse(array, instance('State'))((n) => (total: number) => [n > 0, total + n], [1])).is<
  State<number, boolean[]>
>()
typeOf(traverse(stream, stream)(() => value<Stream<'t', 's', 'r', 'e', 1>>(), five)).is<
  Stream<'t', 's', 'r', 'e', Five<1>>
>()
typeOf(sequence(array, either)([result, value<Either<'other', number>>()])).is<Either<Error | 'other', number[]>>()
typeOf(sequence(either, array)(value<Either<Error, 1[]>>())).is<Either<Error, 1>[]>()
typeOf(sequence(array, either)([either.of(1)])).is<Either<never, number[]>>()
typeOf(sequence(stream, stream)(value<Five<Stream<'t', 's', 'r', 'e', 1>>>())).is<Stream<'t', 's', 'r', 'e', Five<1>>>()
// @ts-expect-error the callback gives a value of the applicative
traverse(array, option)(() => result, [1])
// @ts-expect-error the elements are values of the applicative
sequence(array, option)([result])
// @ts-expect-error and agree in an invariant slot
sequence(array, instance('State'))([value<State<number, 1>>(), value<State<string, 1>>()])

typeOf(toArray(stream)(five)).is<number[]>()
typeOf(reduceRight(stream)((text, n) => text + n.toFixed(), '', five)).is<string>()
typeOf(foldMap(stream, stringMonoid)((n) => n.toFixed(), five)).is<string>()
typeOf(foldM(array, either)((total, n) => either.map((m) => total + n + m, result), 0, [1])).is<Either<Error, number>>()
typeOf(foldM(array, either)((total, n) => either.of(total + n), '', [1])).is<Either<never, string>>()
typeOf(foldM(stream, stream)(() => five, 0, five)).is<Five<number>>()
// @ts-expect-error the callback gives a value of the monoid
foldMap(array, stringMonoid)((n) => n, [1])
// @ts-expect-error the step gives the next accumulator
foldM(array, either)((_total: string) => result, '', [1])

typeOf(filterMap(array)((n) => (n > 0 ? String(n) : undefined), [1])).is<string[]>()
typeOf(filterMap(array)((n) => n, value<(number | null)[]>())).is<number[]>()
typeOf(filterMap(stream)((n) => (n > 0 ? [n] : null), five)).is<Five<number[]>>()
typeOf(partition(stream)((n) => n > 0, five)).is<[Five<number>, Five<number>]>()
typeOf(altAll(stream)([five, five])).is<Five<number>>()
typeOf(altAll(option)([])).is<Option<never>>()
typeOf(concatAll(numberSum)(new Set([1]))).is<number>()
// prettier-ignore
// @ts-expect-error absent results are gone
typeOf(filterMap(array)((n) => n, value<(number | null)[]>())).is<(number | null)[]>()
// @ts-expect-error values of the monoid
concatAll(numberSum)(['1'])

typeOf(compare(numberOrd)).is<(a: number, b: number) => -1 | 0 | 1>()
typeOf([min(stringOrd)('a', 'b'), max(stringOrd)('a', 'b')]).is<string[]>()
typeOf(tupleSetoid(numberOrd, stringOrd)).is<Setoid<readonly [number, string]>>()
typeOf(tupleOrd(numberOrd, stringOrd)).is<Ord<readonly [number, string]>>()
typeOf(tupleMonoid(numberSum, stringMonoid)).is<Monoid<[number, string]>>()
typeOf(recordSetoid({ n: numberOrd })).is<Setoid<{ n: number }>>()
typeOf(recordOrd({ n: numberOrd, text: stringOrd })).is<Ord<{ n: number; text: string }>>()
typeOf(recordMonoid({ n: numberSum, text: stringMonoid })).is<Monoid<{ n: number; text: string }>>()
// @ts-expect-error an Ord is no Monoid
tupleMonoid(numberOrd)
// @ts-expect-error nor a Monoid an Ord
recordOrd({ n: numberSum })
