// A chain is a tuple of effects, in the order in which their layers run.
import type { MisfitIn, Unless } from '../fn/core/misfit'
import type { Call, Constant, Fn, Identity, Misfit } from '../fn/index'
import type { Primitive } from '../types/index'
import type { Flat, IsRecord } from '../types/support/shapes'
import type { Effect, Layer } from './layer'

/** The Outward of a composed layer. */
export interface Forward<Chain> extends Fn {
  '~chain': Chain
  return: Output<this['arg0'], Chain>
}

/** The Inward of a composed layer. */
export interface Backward<Chain> extends Fn {
  return: Input<this['arg0'], Chain>
}

export type Composed<Chain> = Layer<SubjectOf<Chain>, Forward<Chain>, Backward<Chain>>

export type Direction = 'down' | 'up'

export type ChainOf<Layers, Order extends Direction, Chain extends unknown[] = []> = Layers extends readonly []
  ? Chain
  : Layers extends readonly [infer First, ...infer Later]
    ? ChainOf<Later, Order, Joined<Order, Chain, EffectsOf<First>>>
    : Layers extends readonly [...infer Earlier, infer Last]
      ? Joined<Order, ChainOf<Earlier, Order, Chain>, EffectsOf<Last>>
      : Layers extends readonly (infer Each)[]
        ? Joined<Order, Chain, [AnyNumberOf<EffectsOf<Each>>]>
        : never

type Joined<Order, Listed, Next> = [Listed, Next] extends [infer A extends unknown[], infer B extends unknown[]]
  ? Order extends 'down'
    ? [...A, ...B]
    : [...B, ...A]
  : never

/** A composed layer gives up its parts, so grouping makes no difference to a type, and nesting adds no depth. */
type EffectsOf<L> = L extends { '~effect'?: infer Declared extends Effect }
  ? Declared['outward'] extends { '~chain': infer Chain }
    ? Chain
    : [Declared]
  : L extends (before: infer Before) => infer After
    ? [Effect<Before, Constant<After>, Constant<Before>>]
    : never

/** An array of layers runs an unknown number of times, so only a type that they all keep is still known after it. */
type AnyNumberOf<Chain> = Effect<SubjectOf<Chain>, Repeated<Chain>, Identity>

interface Repeated<Chain> extends Fn {
  return: Kept<this['arg0'], Output<this['arg0'], Chain>>
}

type Kept<Before, After> = Unless<MisfitIn<After>, [After] extends [Before] ? Before : unknown>

/** An interface has no implicit index signature, but as a subject it is as good as the record with its fields. */
type Fits<X, Wanted> = [MisfitIn<X>] extends [never]
  ? [X] extends [Wanted]
    ? true
    : [X extends unknown ? (IsRecord<X> extends true ? Flat<X> : X) : never] extends [Wanted]
      ? true
      : false
  : false

/** What the chain makes of X, or a misfit. */
export type Output<X, Chain> = Chain extends [infer First extends Effect, ...infer Later]
  ? Fits<X, First['subject']> extends true
    ? Output<Call<First['outward'], X>, Later>
    : Unless<MisfitIn<X>, Misfit<First['outward'], First['subject'], X>>
  : X

export type Outwards<Chain> = { [I in keyof Chain]: Chain[I] extends Effect ? Chain[I]['outward'] : never }

/** What the chain must be given for it to make a T, or a misfit. */
export type Input<T, Chain> = AllOf<Trace<T, Chain, 'always'>>

/** The widest type that the chain takes, or a misfit. */
export type SubjectOf<Chain> = AllOf<Trace<unknown, Chain, 'when needed'>>

/** A layer that is one of several makes a union of chains, and the input has to suit them all. */
type AllOf<Takers> = [Takers] extends [(input: infer Input) => void] ? Input : never

/** Carries a need from the last layer to the first. A layer that meets it whatever it takes may stop it there. */
type Trace<Need, Chain, RunInward> = [MisfitIn<Need>, Chain] extends [never, [unknown, ...unknown[]]]
  ? Chain extends [...infer Earlier, infer Last extends Effect]
    ? [RunInward, Fits<Call<Last['outward'], Last['subject']>, Need>] extends ['when needed', true]
      ? Trace<Last['subject'], Earlier, RunInward>
      : Trace<Verified<Narrowed<Call<Last['inward'], Need>, Last['subject']>, Last, Need>, Earlier, RunInward>
    : never
  : (input: Need) => void

/** What is both Wanted and a Subject, or `never` if that plainly cannot be. */
type Narrowed<Wanted, Subject> =
  Fits<Wanted, Subject> extends true
    ? Wanted
    : [MisfitIn<Wanted>] extends [never]
      ? [Subject] extends [Wanted]
        ? Subject
        : Possible<Subject & Wanted>
      : never

/** The compiler keeps `number & { a: 1 }` and `{ a: 1 & 2 }` as types, though no value has them. */
type Possible<T> = T extends Primitive
  ? Exclude<T, object>
  : true extends { [K in keyof T]: [T[K]] extends [never] ? true : false }[keyof T]
    ? never
    : T

/** Inward only proposes an input. Outward says whether that input really gives what is needed. */
type Verified<Before, E extends Effect, Need> = [Before] extends [never]
  ? Misfit<E['outward'], Need, Call<E['outward'], E['subject']>>
  : Fits<Call<E['outward'], Before>, Need> extends true
    ? Before
    : Misfit<E['outward'], Need, Call<E['outward'], Before>>
