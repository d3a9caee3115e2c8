import type { IsAny } from '../../types/index'
import type { Unchecked } from './stack'

/**
 * Lets `return` be read from a function that is being called. `Fn` itself has no `return` and no index signature, since
 * either makes the compiler evaluate a function where it is declared, and a recursive one might then never end.
 */
export interface Returning {
  [result: `return${string}`]: unknown
}

/**
 * Any argument that is not given is `never`. That includes all of them in a function's own declaration, where they
 * therefore meet any constraint without a cast.
 */
interface Absent {
  [argument: `~${string}`]: never
}

/** The arguments of one call. Each has a property of its own, so that reading it takes no inference. */
export interface Given<out Args, out A, out B = never, out C = never, out D = never> extends Returning {
  '~args': Args
  '~0': A
  '~1': B
  '~2': C
  '~3': D
}

/** What a call needs of a function. It is several times cheaper to test for than `Fn`. */
export interface Callable {
  '~input': Given<unknown, unknown, unknown, unknown, unknown>
  /** Internal: arguments given ahead of the call. */
  '~slots': readonly unknown[]
}

/** `Callable`, as a constraint. Against `any` the compiler checks that a member is there without working it out. */
export interface AnyFn {
  '~input': Unchecked
  '~slots': Unchecked
}

/**
 * A function over types: an interface that computes `return` from `this['arg0']` to `this['arg3']`, or from
 * `this['args']`. The type parameters declare what the first four arguments must be.
 *
 * @example
 * interface Shout extends Fn<string> { return: `${Uppercase<this['arg0']>}!` }
 * Call<Shout, 'hey'> // 'HEY!'
 */
export interface Fn<Input0 = unknown, Input1 = unknown, Input2 = unknown, Input3 = unknown> extends Callable {
  /** Internal: what the arguments must be. */
  '~input': Given<unknown, Input0, Input1, Input2, Input3>
  /** All the arguments, as a tuple. */
  args: (this & Absent)['~args']
  /** The first argument, or `never`. */
  arg0: (this & Absent)['~0']
  /** The second argument, or `never`. */
  arg1: (this & Absent)['~1']
  /** The third argument, or `never`. */
  arg2: (this & Absent)['~2']
  /** The fourth argument, or `never`. */
  arg3: (this & Absent)['~3']
}

/**
 * Lets a built-in function read its arguments as `this['~0']` to `this['~3']`, which saves four instantiations on each.
 * The index signature rules out recursion: see `Returning`.
 */
export interface Positional {
  [argument: `~${number}`]: never
}

/**
 * Declares what an Fn gives, beside `Fn`, which declares what it takes. A call that waits for a type parameter can then
 * be read as an Output. A `return` that cannot be one is a compile error, and a result that is not one is a `Misfit`.
 *
 * @example
 * interface Count extends Fn<unknown[]>, Returns<number> { return: this['arg0']['length'] }
 * type Label<List> = `${Call<Count, List>} items`
 * Label<[7, 8]> // '2 items'
 */
export interface Returns<Output> {
  /** Internal: a bound on the result, for use while the arguments are generic. */
  '~output': Output
  /** Internal: each result is checked against the bound. */
  '~checked': true
  return: Output
}

/** Whether X is a function rather than a value. `any` and `never` are values. */
export type IsFn<X> = [X] extends [Callable]
  ? [X] extends [never]
    ? false
    : IsAny<X> extends true
      ? false
      : true
  : false
