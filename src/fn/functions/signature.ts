import type { IsAny } from '../../types/index'
import type { List } from '../../types/support/shapes'
import type { Fn } from '../core/fn'
import type { Expect, MisfitIn, Unless } from '../core/misfit'
import type { Run } from '../core/run'
import type { ItemAt } from '../tuples/access'
import type { Whole } from '../tuples/count'
import type { Variants } from '../tuples/shape'

// Read from a tuple, it carries no name, so a `Misfit` in a declaration file spells it out.
export type AnyFunction = [(...parameters: never) => unknown][0]

/** A signature in parts. Inference finds nothing in `any`, so that case is spelled out. */
// prettier-ignore
type Signature<Func> =
  Func extends unknown
    ? IsAny<Func> extends true ? { this: unknown; parameters: Func[]; result: Func }
      : Func extends (this: infer This, ...parameters: infer Parameters extends List) => infer Result
        ? { this: This; parameters: Parameters; result: Result }
      : Func extends (...parameters: never) => infer Result ? { this: unknown; parameters: never; result: Result }
      : never
    : never

export type ParametersOf<Func> = Signature<Func>['parameters']

type ParameterAt<Index extends number, Parameters extends List> = Index extends unknown
  ? `${Index}` extends `-${string}`
    ? ItemAt<Index, Variants<Parameters>>
    : Parameters[Index]
  : never

type ParameterOf<Index, Func> = ParameterAt<Whole<Index & number>, ParametersOf<Func>>

/** `any` and `never` could be either operand, so the other one decides. */
// prettier-ignore
export type ParameterInEitherOrder<Stage, A, B> =
  [A, B] extends [number, AnyFunction] ? ParameterOf<A, B>
  : [A, B] extends [AnyFunction, number] ? ParameterOf<B, A>
  : [A] extends [number] ? Expect<Stage, AnyFunction, B>
  : [A] extends [AnyFunction] ? Expect<Stage, number, B>
  : Expect<Stage, number, A>

export type ParameterBound<Index, Func> = [Index] extends [number] ? ParameterOf<Index, Func> : unknown

export type ResultOf<Func> = Signature<Func>['result']

type Rebuilt<This, Parameters, Result> = [Parameters] extends [List]
  ? unknown extends This
    ? (...parameters: Parameters) => Result
    : (this: This, ...parameters: Parameters) => Result
  : Parameters

export type WithMappedResult<F extends Fn, Func> = Func extends unknown
  ? Unless<
      MisfitIn<Run<F, ResultOf<Func>>>,
      Rebuilt<Signature<Func>['this'], ParametersOf<Func>, Run<F, ResultOf<Func>>>
    >
  : never

export type WithMappedParameters<F extends Fn, Func> = Func extends unknown
  ? Rebuilt<Signature<Func>['this'], Expect<F, List, Run<F, ParametersOf<Func>>>, ResultOf<Func>>
  : never
