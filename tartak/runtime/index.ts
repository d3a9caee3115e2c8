// What compiled Tartak files import, as `$`. Users keep those files, so every name here keeps its meaning for ever.
import type { Apply } from '../../src/fn/core/call'
import type { Fn as AnyFn } from '../../src/fn/core/fn'
import type { Misfit } from '../../src/fn/core/misfit'
import type { List } from './literals'

export type { _, Booleans, Numbers, Objects, Strings, Tuples, Unions } from '../../src/fn/index'
export type { At, Detached, Key, List, Merge, Text } from './literals'
export type { Append, Apply1, Apply2, Apply3, IsPlainList, Items, Length, Slice, Sort, Split, ZipWith } from './methods'
export type { Add, AtLeast, AtMost, Div, Greater, Less, Mod, Mul, Negate, Not, Power, Same, Sub } from './operators'
export type { Expect, Guard, Known, Ready, Once, Unchecked, Wait, Whole } from './timing'

/** A Tartak function as a value. */
export interface Fn extends AnyFn {
  /** Internal: a declared output keeps the compiler out of the function's code while a call is generic. */
  '~output': unknown
}

/**
 * Calls a function that is not known until the program runs. With no arguments, any other value gives itself.
 * Args has no constraint, since to check one the compiler would unfold every generic argument.
 */
export type Invoke<F, Args> = F extends AnyFn
  ? Args extends unknown[]
    ? Apply<F, Args>
    : never
  : F extends Misfit
    ? F
    : Args extends []
      ? F
      : Misfit<'call', AnyFn, F>

/** F with its first arguments given. It is declared here so that a user's declaration files can name it. */
export interface Bound<in out F, in out Held> extends Fn {
  return: Invoke<F, [...List<Held>, ...this['args']]>
}
