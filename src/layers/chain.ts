// A chain is a tuple of effects, in the order in which their layers run.
import type { MisfitIn, Unless } from '../fn/core/misfit'
import type { Call, Constant, Fn, Identity, Misfit } from '../fn/index'
import type { Primitive } from '../types/index'
import type { LayerEffect, Fits } from './layer'

/** The Outward of a composed layer. Like the other types that take a Chain, it is public for declaration files. */
export interface ComposedOutward<Chain> extends Fn {
  '~chain': Chain
  '~output': unknown
  return: Output<this['arg0'], Chain>
}

/** The Inward of a composed layer. */
export interface ComposedInward<Chain> extends Fn {
  '~output': unknown
  return: Input<this['arg0'], Chain>
}

/** The effect of a whole chain. That of one layer is the layer's own, so that composing it with none changes nothing. */
export type EffectOfAll<Chain> = Chain extends [infer Only extends LayerEffect]
  ? Only
  : LayerEffect<SubjectOf<Chain>, ComposedOutward<Chain>, ComposedInward<Chain>>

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
type EffectsOf<L> = L extends { '~effect'?: infer Declared extends LayerEffect }
  ? Declared['outward'] extends { '~chain': infer Chain }
    ? Chain
    : [Declared]
  : L extends (before: infer Before) => infer After
    ? [LayerEffect<Before, Constant<After>, Constant<Before>>]
    : never

/** An array of layers runs an unknown number of times, so only a type that they all keep is still known after it. */
type AnyNumberOf<Chain> = LayerEffect<SubjectOf<Chain>, RepeatedOutward<Chain>, Identity>

/** The Outward of the layers in an array. */
export interface RepeatedOutward<Chain> extends Fn {
  '~output': unknown
  return: Kept<this['arg0'], Output<this['arg0'], Chain>>
}

type Kept<Before, After> = Unless<MisfitIn<After>, [After] extends [Before] ? Before : unknown>

/** What the chain makes of X, or a misfit. */
export type Output<X, Chain> = Chain extends [infer First extends LayerEffect, ...infer Later]
  ? Fits<X, First['subject']> extends true
    ? Output<Call<First['outward'], X>, Later>
    : Unless<MisfitIn<X>, Misfit<First['outward'], First['subject'], X>>
  : X

export type Outwards<Chain> = { [I in keyof Chain]: Chain[I] extends LayerEffect ? Chain[I]['outward'] : never }

/** What the chain must be given for it to make a T, or a misfit. */
export type Input<T, Chain> = AllOf<Trace<T, Chain, 'always'>>

/** The widest type that the chain takes, or a misfit. */
export type SubjectOf<Chain> = AllOf<Trace<unknown, Chain, 'when needed'>>

/** A layer that is one of several makes a union of chains, and the input has to suit them all. */
type AllOf<Takers> = [Takers] extends [(input: infer Input) => void] ? Input : never

/** Carries a need from the last layer to the first. A layer that meets it whatever it takes may stop it there. */
type Trace<Need, Chain, RunInward> = [MisfitIn<Need>, Chain] extends [never, [unknown, ...unknown[]]]
  ? Chain extends [...infer Earlier, infer Last extends LayerEffect]
    ? [RunInward, Fits<Call<Last['outward'], Last['subject']>, Need>] extends ['when needed', true]
      ? Trace<Last['subject'], Earlier, RunInward>
      : Trace<Needed<Last, Need>, Earlier, RunInward>
    : never
  : (input: Need) => void

/** Inward of Need. Of a union that it does not take whole, the members that it takes are enough. */
type Proposal<Inward extends Fn, Need> = [MisfitIn<Call<Inward, Need>>] extends [never]
  ? Call<Inward, Need>
  : Need extends unknown
    ? Exclude<Call<Inward, Need>, Misfit>
    : never

/** What a layer must be given for it to meet Need. Where Inward has no answer, as for `unknown`, any subject may do. */
type Needed<E extends LayerEffect, Need, Proposed = Narrowed<Proposal<E['inward'], Need>, E['subject']>> = [
  MisfitIn<Verified<Proposed, E, Need>>,
] extends [never]
  ? Verified<Proposed, E, Need>
  : Fits<Call<E['outward'], E['subject']>, Need> extends true
    ? E['subject']
    : Verified<Proposed, E, Need>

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
type Verified<Before, E extends LayerEffect, Need> = [Before] extends [never]
  ? Misfit<E['outward'], Need, Call<E['outward'], E['subject']>>
  : Fits<Call<E['outward'], Before>, Need> extends true
    ? Before
    : Misfit<E['outward'], Need, Call<E['outward'], Before>>
