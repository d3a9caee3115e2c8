// A method is `Apply` of a built-in function. Arguments that fit skip the filling of slots, which is most of its cost.
// A test of a tuple of the arguments waits while any of them is generic.
import type { Apply } from '../../src/fn/core/call'
import type { Fn, Given } from '../../src/fn/core/fn'
import type { Fitting, MisfitAmong } from '../../src/fn/core/misfit'
import type { _, Numbers, Strings, Tuples } from '../../src/fn/index'
import type { Add, Less } from './operators'

type AnyList = readonly unknown[]

/** `Apply` says what is wrong with arguments that do not fit. */
type Run<F extends Fn, Args extends Given<AnyList, unknown, unknown, unknown>> = Args extends F['~input']
  ? (F & Args)['return']
  : Apply<F, Args['~args']>

/** `Apply<F, [A]>`, for a built-in F with every slot open. */
export type Apply1<F extends Fn, A> = [A] extends [Fitting] ? Run<F, Given<[A], A>> : Apply<F, [A]>

/** `Apply<F, [A, B]>`, for a built-in F with every slot open. */
export type Apply2<F extends Fn, A, B> = [A, B] extends [Fitting, Fitting]
  ? Run<F, Given<[A, B], A, B>>
  : Apply<F, [A, B]>

/** `Apply<F, [A, B, C]>`, for a built-in F with every slot open. */
export type Apply3<F extends Fn, A, B, C> = [A, B, C] extends [Fitting, Fitting, Fitting]
  ? Run<F, Given<[A, B, C], A, B, C>>
  : Apply<F, [A, B, C]>

/** Whether a mapped type over X does what `Tuples.Map` does: X is a tuple with no optional item and nothing added. */
export type IsPlainList<X> = X extends readonly [] | readonly [...unknown[], unknown]
  ? [...X] extends X
    ? true
    : false
  : false

/** The results of a `.map`, or the misfits among them. */
export type Items<Results> = Results extends readonly Fitting[]
  ? Results
  : Results extends AnyList
    ? [MisfitAmong<Results>] extends [never]
      ? Results
      : MisfitAmong<Results>
    : never

/** `x.append(item)`. Unless the list has optional items, that is a spread. Each union keeps a test from splitting. */
export type Append<X, Item> = X | [] extends [] | [...unknown[], unknown]
  ? Item | undefined extends Fitting
    ? X extends AnyList
      ? [...X, Item]
      : never
    : Apply<Tuples.Append, [Item, X]>
  : Apply<Tuples.Append, [Item, X]>

/** `x.length()` */
export type Length<X> = X extends string ? Apply1<Strings.Length, X> : Apply1<Tuples.Length, X>

type WithoutEmptyLast<Pieces> = Pieces extends [...infer Earlier, ''] ? Earlier : Pieces

/** `x.split(separator)` */
export type Split<X, Separator> = [X, Separator] extends [unknown, unknown]
  ? WithoutEmptyLast<Apply2<Strings.Split, Separator, X>>
  : never

/** `x.sort(f)` */
export type Sort<X, F = undefined> = [X, F] extends [unknown, undefined]
  ? Apply<[X] extends [readonly string[]] ? Tuples.Sort<Strings.LessThanOrEqual> : Tuples.Sort, [X]>
  : Apply<Tuples.Sort<_>, [F, X]>

/** `x.zipWith(list, f)` */
export type ZipWith<X, List, F> = Apply3<Tuples.ZipWith, F, X, List>

/** A position as a count of the items before it. */
type FromStart<Position, X> = Position extends number
  ? Less<Position, 0> extends true
    ? Apply2<Numbers.Max, 0, Add<Length<X>, Position>>
    : Position
  : Position

type Until<X, End> = End extends undefined ? X : Apply2<Tuples.Take, FromStart<End, X>, X>

type SliceMember<X, Start, End> = X extends string
  ? Apply3<Strings.Slice, Start, End extends undefined ? Length<X> : End, X>
  : Apply2<Tuples.Drop, FromStart<Start, X>, Until<X, End>>

/** `x.slice(start, end)` */
export type Slice<X, Start, End = undefined> = [X, Start, End] extends [unknown, unknown, unknown]
  ? SliceMember<X, Start, End>
  : never
