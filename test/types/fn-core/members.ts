// Calls in the members of a generic type.
import type { $, Fn, Identity, Loop, N, Done, Next, O, Pipe, S, T } from 'hkt-land/fn'
import { exact, typeOf } from '../exact'

type Takes<Target, Source> = Source extends Target ? true : false

declare class Model<Row> {
  row: Row
  json(): Pipe<Row, [O.Omit<'id'>, O.CamelCaseDeep]>
}
declare function rowOf<Row>(model: Model<Row>): Row
typeOf(rowOf(new Model<{ id: 1; made_at: 2 }>())).is<{ id: 1; made_at: 2 }>()

// Two uses compare as their members do, whichever way the arguments do.
type Box<X> = { value: Pipe<X, [Identity]> }
exact<[Takes<Box<number>, Box<1>>, Takes<Box<1>, Box<number>>], [true, false]>()

interface Patch<State> {
  change: $<O.PartialDeep, State>
}
exact<[Takes<Patch<{ n: number }>, Patch<{ n: 1 }>>, Takes<Patch<{ n: 1 }>, Patch<{ n: number }>>], [true, false]>()

interface Label<X> {
  text: $<S.Uppercase, X>
}
exact<[Takes<Label<'A'>, Label<'a'>>, Takes<Label<'A'>, Label<string>>], [true, false]>()

interface Key<X> {
  key: $<O.Keys, X>
}
exact<[Takes<Key<{ a: 1; b: 1 }>, Key<{ a: 1 }>>, Takes<Key<{ a: 1 }>, Key<{ a: 1; b: 1 }>>], [true, false]>()

interface Total<X> {
  total: $<T.Sum, [X, 1]>
}
exact<[Takes<Total<number>, Total<1>>, Takes<Total<1>, Total<number>>], [true, false]>()

// The same holds of functions that recurse or loop.
interface Factorial extends Fn<number | bigint> {
  return: this['arg0'] extends 0 ? 1 : $<N.Mul<this['arg0'], $<Factorial, $<N.Sub<this['arg0'], 1>>>>>
}
interface Unwrap extends Fn {
  return: this['arg0'] extends [infer Inner] ? Next<Inner> : Done<this['arg0']>
}
interface Worked<X> {
  factorial: $<Factorial, X>
}
interface Unwrapped<X> {
  core: Pipe<[[X]], [Loop<Unwrap>]>
}
exact<[Takes<Worked<0>, Worked<1>>, Takes<Worked<3>, Worked<4>>], [true, false]>()
exact<[Takes<Unwrapped<1>, Unwrapped<[1]>>, Takes<Unwrapped<1>, Unwrapped<2>>], [true, false]>()

// @ts-expect-error a subtype may have more keys
export const fewer = <X, Y extends X>(key: $<O.Keys, Y>): $<O.Keys, X> => key
