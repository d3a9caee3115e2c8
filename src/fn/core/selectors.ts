import type { Fn } from './fn'
import type { Item } from './invoke'

type Only<X, Constraint> = [X] extends [Constraint] ? X : never

/**
 * Gives all the arguments, or `never` unless they extend Constraint.
 *
 * @example
 * Call<args, 1, 2> // [1, 2]
 * Call<args<string[]>, 1, 2> // never
 */
export interface args<Constraint extends readonly unknown[] = unknown[]> extends Fn {
  return: Only<this['args'], Constraint>
}

/**
 * Gives the argument at Index, or `never` unless it extends Constraint. In a `Match` pattern it captures a part.
 *
 * @example
 * Call<arg<1>, 7, 8> // 8
 */
export interface arg<Index extends number, Constraint = unknown> extends Fn {
  '~slots': [Index] extends [unknown] ? [] : never
  '~transparent': true
  '~captures': [index: Index, constraint: Constraint]
  return: Only<Item<this['args'], Index>, Constraint>
}

/**
 * Gives the first argument, or `never` unless it extends Constraint.
 *
 * @example
 * Call<arg0, 'a', 'b', 'c', 'd'> // 'a'
 */
export type arg0<Constraint = unknown> = arg<0, Constraint>

/**
 * Gives the second argument, or `never` unless it extends Constraint.
 *
 * @example
 * Call<arg1, 'a', 'b', 'c', 'd'> // 'b'
 */
export type arg1<Constraint = unknown> = arg<1, Constraint>

/**
 * Gives the third argument, or `never` unless it extends Constraint.
 *
 * @example
 * Call<arg2, 'a', 'b', 'c', 'd'> // 'c'
 */
export type arg2<Constraint = unknown> = arg<2, Constraint>

/**
 * Gives the fourth argument, or `never` unless it extends Constraint.
 *
 * @example
 * Call<arg3, 'a', 'b', 'c', 'd'> // 'd'
 */
export type arg3<Constraint = unknown> = arg<3, Constraint>
