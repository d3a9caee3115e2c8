import type { IsAny } from '../../types/index'
import type { TypeToUri } from '../../kinds/lookup'
import type { Reapply } from '../../kinds/reapply'
import type { TypeLambda, Types } from '../../kinds/registry'
import type { Type } from '../../kinds/type'
import type { TypeParams } from '../../kinds/type-params'
import type { Fn } from '../core/fn'
import type { Misfit, MisfitIn, Unless } from '../core/misfit'
import type { Run, RunAll } from '../core/run'
import type { Slot, unset } from '../core/slots'

type Arity = 1 | 2 | 3 | 4 | 5

/** One argument is told apart first, since that needs no arity, and so works while F is a type variable. */
type Constructed<F extends Types, Args> = Args extends readonly [infer Only]
  ? Type<F, [Only]>
  : Args extends readonly []
    ? Type<F, [never]>
    : Args extends readonly [...infer Earlier, unknown]
      ? `${TypeParams.Length<F>}` extends keyof Args
        ? Constructed<F, Earlier>
        : Type<F, Extract<Args, { length: Arity } & readonly [unknown?, unknown?, unknown?, unknown?, unknown?]>>
      : unknown

type LastParam<T> = TypeParams.First<Extract<TypeParams.Of<T>, readonly unknown[]>>

/**
 * T in the largest parts that each have one constructor, each part in a tuple. The members of `Either<E, A>` know
 * only half of it and stay together, while those of `Promise<1> | Promise<2>` are whole, and go apart.
 */
type Parts<T> = [TypeToUri<T>] extends [never] ? Groups<T, T> : Divided<T>

type Groups<Member, T> = Member extends unknown
  ? [TypeToUri<Member>] extends [never]
    ? [Member]
    : Divided<BuiltBy<TypeToUri<Member>, T>>
  : never

type BuiltBy<Uri, T> = T extends unknown ? ([Uri] extends [TypeToUri<T>] ? T : never) : never

type Divided<T> = false extends IsWhole<T> ? [T] : Members<T>

type Members<T> = T extends unknown ? [T] : never

type IsWhole<T> = T extends unknown
  ? [TypeParams.Of<T>] extends [never]
    ? false
    : [Reapply<T, [LastParam<T>]>] extends [T]
      ? true
      : false
  : never

type Unregistered<Stage, Part> = Part extends [infer T]
  ? [TypeParams.Of<T>] extends [never]
    ? Misfit<Stage, 'a registered type', T>
    : never
  : never

type ParamsOf<T> = IsAny<T> extends true ? T[] : Unless<Unregistered<Kinds.Params, Parts<T>>, PartParams<Parts<T>>>

type PartParams<Part> = Part extends [infer T] ? TypeParams.Of<T> : never

type Mapped<F extends Fn, T, Present = Exclude<T, null | undefined>> =
  IsAny<T> extends true
    ? T
    : Unless<Unregistered<Kinds.Map<F>, Parts<Present>>, MappedPart<F, Parts<Present>> | Exclude<T, Present>>

type MappedPart<F extends Fn, Part> = Part extends [infer T] ? Refilled<T, Run<F, LastParam<T>>> : never

type Refilled<T, Last> = Unless<MisfitIn<Last>, Reapply<T, [Last]>>

/** `Run`, unlike `Call`, does not wait for a generic argument, so an instance's own type parameters go through. */
interface ByArity<F extends Fn, P extends readonly unknown[]> {
  1: Run<F, TypeParams.First<P>>
  2: RunAll<F, [TypeParams.Second<P>, TypeParams.First<P>]>
  3: RunAll<F, [TypeParams.Third<P>, TypeParams.Second<P>, TypeParams.First<P>]>
  4: RunAll<F, [TypeParams.Fourth<P>, TypeParams.Third<P>, TypeParams.Second<P>, TypeParams.First<P>]>
  5: RunAll<
    F,
    [TypeParams.Fifth<P>, TypeParams.Fourth<P>, TypeParams.Third<P>, TypeParams.Second<P>, TypeParams.First<P>]
  >
}

/** Type constructors as functions, and functions as type constructors. */
export declare namespace Kinds {
  /**
   * A type constructor as an Fn. As in `Type`, arguments are right-aligned and those left out are `never`. Arguments
   * beyond the constructor's arity are ignored.
   *
   * @example
   * Call<Tuples.Map<Kinds.Construct<'js/Promise'>>, [1, 2]> // [Promise<1>, Promise<2>]
   * Call<Kinds.Construct<'js/Map', string>, 1> // Map<string, 1>
   */
  interface Construct<F extends Types, A = unset, B = unset, C = unset, D = unset, E = unset> extends Fn {
    '~slots': [A, B, C, D, E]
    return: Constructed<F, this['args']>
  }

  /**
   * The type arguments of a registered value type. Any other type is a misfit.
   *
   * @example
   * Call<Kinds.Params, Map<string, 1>> // [string, 1]
   */
  interface Params<T = unset> extends Fn {
    '~slots': [T]
    '~output': unknown[]
    return: ParamsOf<this['arg0']>
  }

  /**
   * Runs F on the last type argument of a registered value type. `null` and `undefined` stay, and any other type is a
   * misfit.
   *
   * @example
   * Call<Kinds.Map<Strings.Uppercase>, Promise<'a'> | 'b'[] | null> // Promise<'A'> | 'B'[] | null
   */
  interface Map<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn> {
    '~slots': [F, T]
    return: Mapped<this['arg0'], this['arg1']>
  }

  /**
   * An Fn as a `TypeLambda` of one to five parameters, so that it can have class instances without a URI. An instance
   * works with type variables, so F should build a type from its arguments without inspecting them.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Kinds.Construct<Kinds.FromFn<Dup>>, 1> // [1, 1]
   */
  interface FromFn<F extends Fn, Parameters extends Arity = 1> extends TypeLambda {
    readonly arity: Parameters
    readonly type: ByArity<F, this['params']>[Parameters]
  }
}
