import type { $, Call, Fn, Match, Misfit, N, O, Pipe, S, T } from 'hkt-land/fn'
import { exact } from '../exact'

interface Shout extends Fn<string> {
  return: `${Uppercase<this['arg0']>}!`
}

interface Swap extends Fn<readonly [unknown, unknown]> {
  return: [this['arg0'][1], this['arg0'][0]]
}

interface Field extends Fn<object, string> {
  return: this['arg0'][this['arg1']]
}

// A declared input narrows nothing: the argument arrives as it is.
exact<$<Shout, 'a' | 'b'>, 'A!' | 'B!'>()
exact<$<Swap, [1, 2]>, [2, 1]>()
exact<$<Field, { a: 1 }, 'a'>, 1>()

type Unchecked<F extends Fn, A, B> = Call<F, A, B>
exact<Unchecked<Field, { a: 1 }, 2>, Misfit<Field, string, 2>>()
// @ts-expect-error Shout takes a string
export type NotText = $<Shout, 1>
// @ts-expect-error Swap takes two items
export type NotPair = $<Swap, [1]>

// A function may have members of its own, and type parameters.
interface Wrap<Key extends string> extends Fn {
  value: this['arg0']
  return: Record<Key, this['value']>
}
exact<$<Wrap<'k'>, 1>, Record<'k', 1>>()

interface Factorial extends Fn<number | bigint> {
  return: this['arg0'] extends 0 ? 1 : Call<N.Mul<this['arg0'], Call<Factorial, Call<N.Sub<this['arg0'], 1>>>>>
}
exact<$<Factorial, 5>, 120>()
exact<$<Factorial, 18>, 6402373705728000>()

interface DeepNegate extends Fn {
  return: this['arg0'] extends unknown[] ? Call<T.Map<DeepNegate>, this['arg0']> : Call<N.Negate, this['arg0']>
}
exact<$<DeepNegate, [1, [2, [3, [4, [5, [6, [7, [8]]]]]]]]>, [-1, [-2, [-3, [-4, [-5, [-6, [-7, [-8]]]]]]]]>()

// On `never` this would not end, so the compiler must not run it where it is declared.
interface CountChars extends Fn<string> {
  return: this['arg0'] extends `${string}${infer Rest}` ? Call<N.Add<1>, Call<CountChars, Rest>> : 0
}
exact<$<CountChars, 'abc'>, 3>()

interface Exhaust extends Fn {
  return: this['arg0'] extends [unknown, ...infer Rest] ? Call<Exhaust, Rest> : 'done'
}
exact<$<Exhaust, $<T.Range<1, 80>>>, 'done'>()

interface IsEven extends Fn {
  return: this['arg0'] extends 0 ? true : Pipe<this['arg0'], [N.Sub<1>, IsOdd]>
}
interface IsOdd extends Fn {
  return: this['arg0'] extends 0 ? false : Pipe<this['arg0'], [N.Sub<1>, IsEven]>
}
exact<$<IsEven, 20>, true>()
exact<$<IsOdd, 20>, false>()

interface Leaves extends Fn {
  return: Call<Match<[Match.With<string, S.Uppercase>, Match.With<any, O.MapValues<Leaves>>]>, this['arg0']>
}
exact<$<Leaves, { a: 'x'; b: { c: 'y' } }>, { a: 'X'; b: { c: 'Y' } }>()

interface Fill extends Fn<number, 0[]> {
  return: this['arg1']['length'] extends this['arg0'] ? 'full' : Call<Fill, this['arg0'], [...this['arg1'], 0]>
}
exact<$<Fill, 80, []>, 'full'>()

// Over a recursive type, each level waits to be read.
interface Tree {
  label: 'x'
  parent: Tree
  children: Tree[]
}
exact<$<Leaves, Tree>['parent']['children'][0]['label'], 'X'>()
exact<Unchecked<O.MapValues<Shout>, Tree, 0>['stage'], Shout>()

// The manual's depth through `Tuples.Map` holds too where the list is written around a type that is still to be inferred.
interface Nest extends Fn {
  return: this['arg0'] extends `.${infer Rest}` ? Call<T.Map<Nest>, [Rest]> : 0
}
exact<Call<Nest, '.................'>, [[[[[[[[[[[[[[[[[0]]]]]]]]]]]]]]]]]>()
