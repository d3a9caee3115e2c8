import type { Fn, Positional } from '../core/fn'
import type { Flipped, unset } from '../core/slots'
import type { Clause, Matched } from './clauses'

/**
 * The result of the first clause whose pattern X extends, or `never` if there is none. A lone type argument is the
 * clauses. Each member of a union is matched alone. `string` does not extend `'a'`, so it passes that clause by;
 * `any` gives the results of every clause that it may reach; `never` matches only `never`, `any` and `unknown`.
 *
 * @example
 * type Name = Match<[Match.With<1, 'one'>, Match.With<number, 'many'>]>
 * Call<Name, 2> // 'many'
 * Call<Name, 1 | 2> // 'one' | 'many'
 */
export interface Match<X = unset, Clauses = unset> extends Fn<unknown, readonly Clause[]>, Positional {
  '~slots': Flipped<X, Clauses>
  return: Matched<this['~0'], this['~1']>
}

export declare namespace Match {
  /**
   * A clause of `Match`. A handler that is no Fn is the result. An Fn is run on the matched type, or else on the parts
   * that `arg0` to `arg3` capture in the pattern, in the order of their numbers. `arg0<C>` also requires C. Captures
   * are found down to 12 levels, in objects, tuples, arrays, functions, Maps, Sets and Promises.
   *
   * @example
   * Call<Match<[Match.With<{ a: arg1; b: arg0 }, args>]>, { a: 1; b: 2 }> // [2, 1]
   * Call<Match<[Match.With<Promise<arg0<string>>, Identity>]>, Promise<'a'>> // 'a'
   */
  interface With<Pattern, Handler> {
    pattern: Pattern
    handler: Handler
  }
}
