import type { Length as Arity } from './arity'
import type { Undeferred } from './compare'
import type { ParamsOf } from './lookup'
import type * as Position from './positions'
import type { Types } from './registry'

// `[…][0]` keeps these names out of hovers too.
/** Reads type arguments. Positions count from the right, so `First` is the one that `map` changes. */
export declare namespace TypeParams {
  /** The last of up to five arguments. */
  type First<Params extends readonly unknown[]> = Position.First<Params>

  /** The argument before the last, or `never`. */
  type Second<Params extends readonly unknown[]> = [Position.Second<Params>][0]

  /** The third argument from the right, or `never`. */
  type Third<Params extends readonly unknown[]> = [Position.Third<Params>][0]

  /** The fourth argument from the right, or `never`. */
  type Fourth<Params extends readonly unknown[]> = [Position.Fourth<Params>][0]

  /** The fifth argument from the right, or `never`. */
  type Fifth<Params extends readonly unknown[]> = [Position.Fifth<Params>][0]

  // With an `infer`, a type variable is judged by its constraint at once, where a plain test would wait.
  /**
   * An argument for a parameter that has a constraint: `Failure<Constrained<Second<Params>, Error>, First<Params>>`.
   * One that meets the constraint stays exactly as it is, where `& Error` would turn `Missing` into `Missing & Error`.
   */
  type Constrained<Argument, Constraint> =
    Undeferred<[Argument, Argument]> extends Undeferred<
      [infer _Met extends Constraint, UnlessVariable<infer _Empty extends never>]
    >
      ? Argument
      : Argument & Constraint

  /**
   * How many parameters `F` has, from 1 to 5. While `F` is a type variable it acts as 5, so a method written
   * `{ 1: …; 5: … }[TypeParams.Length<F>]` can be called and implemented in generic code.
   */
  type Length<F extends Types> = Arity<F>

  /** The arguments of a registered value type: `Of<Either<E, A>>` is `[E, A]`. `never` for any other type. */
  type Of<T> = ParamsOf<T>

  /** The arguments of `T` without the leftmost `Count`. `T` is a registered value type, or a tuple of arguments. */
  type Drop<T, Count extends number = 1> = DropLeft<Listed<T>, Count, []>

  /** The arguments of `T` without the rightmost `Count`. `T` is a registered value type, or a tuple of arguments. */
  type DropLast<T, Count extends number = 1> = DropRight<Listed<T>, Count, []>
}

/** Keeps that test waiting in the entry itself, where `Second<Params>` has the constraint `never`, and so meets any. */
type UnlessVariable<Empty> = [Empty] extends [never] ? unknown : Empty & Undeferred<Empty>

type Listed<T> = [T] extends [readonly [] | readonly [unknown, ...unknown[]]] ? [...T] : ParamsOf<T>

type DropLeft<List, Count, Gone extends 0[]> = Gone['length'] extends Count
  ? List
  : List extends [unknown, ...infer Rest]
    ? DropLeft<Rest, Count, [...Gone, 0]>
    : List

type DropRight<List, Count, Gone extends 0[]> = Gone['length'] extends Count
  ? List
  : List extends [...infer Rest, unknown]
    ? DropRight<Rest, Count, [...Gone, 0]>
    : List
