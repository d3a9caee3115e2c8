// What can be read from, and assigned to, a call that waits for a type parameter.
import type { $, Apply, ComposeLeft, F, Fn, Identity, Misfit, N, O, Pipe, Returns, S, T } from 'hkt-land/fn'
import type { arg0, PartialApply, PendingCall } from 'hkt-land/fn'
import { exact, typeOf } from '../exact'

interface Dup extends Fn {
  return: [this['arg0'], this['arg0']]
}

export function read<L extends number[], X extends { body: unknown; count: number; id: string }>() {
  return [
    (list: $<T.Reverse, L>): number[] => list,
    (list: $<T.Reverse<L>>): number[] => list,
    (list: $<T.Filter<N.LessThan<2>>, L>): number[] => list,
    (list: $<T.Append<'end'>, L>): [...number[], 'end'] => list,
    (list: $<T.Concat, L, ['end']>): (number | 'end')[] => list,
    (list: $<T.Map<S.ToString>, L>): string[] => list,
    (list: $<T.Map<Identity>, L>): number[] => list,
    // @ts-expect-error a readonly list stays so
    (list: $<T.Map<S.ToString>, Readonly<L>>): string[] => list,
    (item: $<T.At<0>, L>): number | undefined => item,
    (item: Pipe<L, [T.Sort, T.Tail, T.Head]>): number => item,
    (item: $<ComposeLeft<[T.Reverse, T.Last]>, L>): number => item,
    (item: $<PartialApply<T.Take, [1]>, L>): number[] => item,
    (reply: $<O.Update<'body', string>, X>): string => reply.body,
    (count: $<O.Get<'count'>, X>): number => count,
    (picked: $<O.Pick<'id'>, X>): string => picked.id,
    // @ts-expect-error the items are numbers
    (list: $<T.Reverse, L>): string[] => list,
    // @ts-expect-error the items are numbers
    (list: $<T.Reverse<L>>): string[] => list,
    // @ts-expect-error the list may be empty
    (item: $<T.At<0>, L>): number => item,
    // @ts-expect-error X is no string
    (same: $<Identity<X>>): string => same,
    // @ts-expect-error X is no string
    (both: Apply<Dup, L>): string[] => both,
  ]
}

export function assign<X, Y>(x: X) {
  const same: $<Identity, X> = x
  const first: Apply<arg0, [X]> = x
  const both: $<Dup, X> = [x, x]
  const piped: Pipe<X, [Identity, Dup, Dup]> = [
    [x, x],
    [x, x],
  ]
  // @ts-expect-error 1 is no X
  const mixed: $<Dup, X> = [x, 1]
  // @ts-expect-error it need not be this text
  const text: $<S.Uppercase, X> = 'A'
  // @ts-expect-error the results are unrelated
  const other = (result: $<F.ReturnType, X>): $<F.ReturnType, Y> => result
  return [same, first, both, piped, mixed, text, other]
}

// A call on nested type parameters gives its result if it can, and otherwise waits under a public name.
export function nested<X, Y>() {
  exact<$<T.Reverse, [X, Y]>, [Y, X]>()
  exact<$<T.Head, [X, Y]>, X>()
  exact<$<T.Head, [Awaited<X>, Y]>, Awaited<X>>()
  exact<$<T.Map<Dup>, [X, Y]>, [[X, X], [Y, Y]]>()
  exact<$<T.Sum, [X, 1]>, PendingCall<T.Sum, [[X, 1]]>>()
  exact<Pipe<[X], [T.Sum]>, PendingCall<ComposeLeft<[T.Sum]>, [[X]]>>()
  return (total: $<T.Sum, [X, 1]>): number | bigint => total
}
declare function total<const X>(x: X, claimed: $<T.Reduce<N.Add, 0>, [X, 1]>): X
typeOf(total(2, 3)).is<2>()
// @ts-expect-error the total is 3
total(2, 4)

// A declared output
interface Size extends Fn<string | unknown[]>, Returns<number> {
  return: this['arg0'] extends string ? $<S.Length, this['arg0']> : $<T.Length, this['arg0']>
}
type Sized<X> = [`${$<Size, X>}`, $<N.Add<$<Size, X>>, 1>, `${Pipe<X, [Identity, Size]>}`]
exact<Sized<'ab'>, ['2', 3, '2']>()
exact<$<T.Map<Size>, ['a', [1, 2]]>, [1, 2]>()
export const sizes = <L extends string[]>(list: $<T.Map<Size>, L>): readonly number[] => list

// @ts-expect-error it gives no string
export interface Wrong extends Fn, Returns<string> {
  return: 1
}

interface Untrue extends Fn, Returns<string> {
  return: this['arg0']
}
type Ways<X> = [$<Untrue, X>, Apply<Untrue, [X, 0, 0]>, Pipe<X, [Untrue]>, $<T.Map<Untrue>, [X]>][number]
exact<Ways<'a'>, 'a' | ['a']>()
exact<Ways<1>, Misfit<Untrue, string, 1>>()

interface Depth extends Fn, Returns<number | bigint> {
  return: this['arg0'] extends [unknown, ...infer Later] ? $<Depth, Later> : 0
}
exact<$<Depth, $<T.Range<1, 40>>>, 0>()
