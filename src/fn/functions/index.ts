import type { GuardedType as Guarded } from '../../types/index'
import type { Fn } from '../core/fn'
import type { Slot, unset } from '../core/slots'
import type {
  AnyFunction,
  ParameterBound,
  ParameterInEitherOrder,
  ParametersOf,
  ResultOf,
  WithMappedParameters,
  WithMappedResult,
} from './signature'

/** Functions over function types. They read the last of several overloads, and a type parameter as its constraint. */
export declare namespace Functions {
  /**
   * The parameters, as a tuple.
   *
   * @example
   * Call<Functions.Parameters, (a: 1, b?: 2) => 3> // [a: 1, b?: 2]
   */
  interface Parameters<Func = unset> extends Fn<AnyFunction> {
    '~slots': [Func]
    '~output': readonly unknown[] & ParametersOf<this['arg0']>
    return: ParametersOf<this['arg0']>
  }

  /**
   * The parameter at an index, or `undefined` past the last. A negative index counts from the end. The index and
   * the function may come in either order.
   *
   * @example
   * Call<Functions.Parameter<1>, (a: 1, b: 2) => 3> // 2
   * Call<Functions.Parameter, (a: 1, b: 2) => 3, 0> // 1
   */
  interface Parameter<Index extends Slot<number> = unset, Func = unset> extends Fn<number | AnyFunction> {
    '~slots': [Index, Func]
    '~output': ParameterBound<this['arg0'], this['arg1']>
    return: ParameterInEitherOrder<Parameter<Index, Func>, this['arg0'], this['arg1']>
  }

  /**
   * The type of the result.
   *
   * @example
   * Call<Functions.ReturnType, () => 2> // 2
   */
  interface ReturnType<Func = unset> extends Fn<AnyFunction> {
    '~slots': [Func]
    return: ResultOf<this['arg0']>
  }

  /**
   * The X of a guard that returns `value is X`, or `never` for any other function.
   *
   * @example
   * Call<Functions.GuardedType, (value: unknown) => value is string> // string
   */
  interface GuardedType<Func = unset> extends Fn<AnyFunction> {
    '~slots': [Func]
    return: Guarded<this['arg0']>
  }

  /**
   * Runs F on the type of the result. The parameters and `this` stay.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Functions.MapReturnType<Dup>, (a: 1) => 2> // (a: 1) => [2, 2]
   */
  interface MapReturnType<F extends Slot<Fn> = unset, Func = unset> extends Fn<Fn, AnyFunction> {
    '~slots': [F, Func]
    '~output': AnyFunction
    return: WithMappedResult<this['arg0'], this['arg1']>
  }

  /**
   * Runs F on the tuple of parameters. It must give a tuple or an array.
   *
   * @example
   * Call<Functions.MapParameters<Tuples.Reverse>, (a: 1, b: 2) => 3> // (b: 2, a: 1) => 3
   */
  interface MapParameters<F extends Slot<Fn> = unset, Func = unset> extends Fn<Fn, AnyFunction> {
    '~slots': [F, Func]
    '~output': AnyFunction
    return: WithMappedParameters<this['arg0'], this['arg1']>
  }
}
