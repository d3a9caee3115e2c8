import type { ExclusifyUnion, UnionToIntersection, Widen as Widened } from '../../types/index'
import type { ListMembers } from '../../types/support/members'
import type { Fn } from '../core/fn'
import type { DeclaredOutput } from '../core/outline'
import type { Flipped, Slot, unset } from '../core/slots'
import type { Numeric } from '../numbers/decimal'
import type { Integers } from '../tuples/build'
import type { ItemOf } from '../tuples/transform'
import type { MappedMembers, SiftedMembers } from './members'

/** Functions over the members of a union. */
export declare namespace Unions {
  /**
   * Runs F on each member.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Unions.Map<Dup>, 1 | 2> // [1, 1] | [2, 2]
   */
  interface Map<F extends Slot<Fn> = unset, Union = unset> extends Fn<Fn> {
    '~slots': [F, Union]
    '~output': DeclaredOutput<this['arg0'], [this['arg1']]>
    return: MappedMembers<this['arg0'], this['arg1']>
  }

  /**
   * The members that extend X. A lone type argument is X.
   *
   * @example
   * Call<Unions.Extract<string>, 1 | 'a'> // 'a'
   */
  interface Extract<Union = unset, X = unset> extends Fn {
    '~slots': Flipped<Union, X>
    return: globalThis.Extract<this['arg0'], this['arg1']>
  }

  /**
   * The members that do not extend X. A lone type argument is X.
   *
   * @example
   * Call<Unions.Exclude<string>, 1 | 'a'> // 1
   */
  interface Exclude<Union = unset, X = unset> extends Fn {
    '~slots': Flipped<Union, X>
    return: globalThis.Exclude<this['arg0'], this['arg1']>
  }

  /**
   * The members that pass P. One for which P gives `boolean` stays.
   *
   * @example
   * interface IsText extends Fn { return: this['arg0'] extends string ? true : false }
   * Call<Unions.ExtractBy<IsText>, 1 | 'a'> // 'a'
   */
  interface ExtractBy<P extends Slot<Fn> = unset, Union = unset> extends Fn<Fn> {
    '~slots': [P, Union]
    '~output': this['arg1']
    return: SiftedMembers<this['arg0'], true, this['arg1']>
  }

  /**
   * The members that fail P. One for which P gives `boolean` stays.
   *
   * @example
   * interface IsText extends Fn { return: this['arg0'] extends string ? true : false }
   * Call<Unions.ExcludeBy<IsText>, 1 | 'a'> // 1
   */
  interface ExcludeBy<P extends Slot<Fn> = unset, Union = unset> extends Fn<Fn> {
    '~slots': [P, Union]
    '~output': this['arg1']
    return: SiftedMembers<this['arg0'], false, this['arg1']>
  }

  /**
   * The union without `null` and `undefined`.
   *
   * @example
   * Call<Unions.NonNullable, 1 | null> // 1
   */
  interface NonNullable<Union = unset> extends Fn {
    '~slots': [Union]
    return: globalThis.NonNullable<this['arg0']>
  }

  /**
   * `Tuples.Range` as a union: the integers between two ends, both included.
   *
   * @example
   * Call<Unions.Range<-1, 1>> // -1 | 0 | 1
   */
  interface Range<From extends Slot<Numeric> = unset, To extends Slot<Numeric> = unset> extends Fn<Numeric, Numeric> {
    '~slots': [From, To]
    '~output': Numeric
    return: ItemOf<Integers<this['arg0'], this['arg1']>>
  }

  /**
   * The members as a tuple, in the compiler's order, which may differ from one program or version to the next. It
   * takes 1,000 members, but slowly: the time grows with the cube of their number.
   *
   * @example
   * Call<Unions.ToTuple, 1> // [1]
   * Call<Unions.ToTuple, 1 | 2 | 3>['length'] // 3
   */
  interface ToTuple<Union = unset> extends Fn {
    '~slots': [Union]
    '~output': this['arg0'][]
    return: ListMembers<this['arg0']>
  }

  /**
   * The intersection of the members, which is `unknown` for none.
   *
   * @example
   * Call<Unions.ToIntersection, { a: 1 } | { b: 2 }> // { a: 1 } & { b: 2 }
   */
  interface ToIntersection<Union = unset> extends Fn {
    '~slots': [Union]
    return: UnionToIntersection<this['arg0']>
  }

  /**
   * Gives each record the keys of the other members, as `?: never`.
   *
   * @example
   * Call<Unions.Exclusify, { a: 1 } | { b: 2 }> // { a: 1; b?: never } | { b: 2; a?: never }
   */
  interface Exclusify<Union = unset> extends Fn {
    '~slots': [Union]
    return: ExclusifyUnion<this['arg0']>
  }

  /**
   * Each literal as its primitive. Objects and branded primitives stay.
   *
   * @example
   * Call<Unions.Widen, 'a' | 1 | null> // string | number | null
   */
  interface Widen<Union = unset> extends Fn {
    '~slots': [Union]
    return: Widened<this['arg0']>
  }
}
