import type { Done, Next } from '../../classes/tail-recursion'
import type { UriOf } from '../../classes/type-class'
import type { Kind } from '../../kinds/kind'
import type { Five, Overlay } from '../../kinds/positions'
import type { Slots } from '../../kinds/slots'
import type { Neutrals, Widest } from '../../kinds/variance'
import type { Compatible, ValueOf, Widened } from '../../kinds/widen'
import type { KeysOf, PlainTypes, Resolved } from '../classes'

/** The type representative that `toFantasyLand` gives. A method that the instance lacks is `undefined`. */
export interface Wrapper<Instance> {
  /** Gives a value its `fantasy-land/` methods. */
  <Value extends AnyValue<Instance>>(value: Value): Wrapped<Instance, Whole<Instance, Value>>

  /** The value inside. Ramda's declarations forget what they were given, so from them it may come back wider. */
  readonly unwrap: {
    <Value>(wrapped: Holding<Value>): Value
    <A>(wrapped: { 'fantasy-land/map'(f: (a: A) => unknown): unknown }): Built<Instance, Widest<UriOf<Instance>>, [A]>
    (wrapped: object): AnyValue<Instance>
  }

  readonly 'fantasy-land/of': If<Instance, 'of', <A>(a: A) => Wrapped<Instance, Pure<Instance, [A]>>>
  readonly 'fantasy-land/zero': If<Instance, 'zero', () => Wrapped<Instance, Pure<Instance, [never]>>>
  readonly 'fantasy-land/empty': If<Instance, 'empty', () => Wrapped<Instance, PlainTypes<Instance>[1]>>
  readonly 'fantasy-land/id': If<Instance, 'id', <A>() => Wrapped<Instance, Pure<Instance, [A, A]>>>
  readonly 'fantasy-land/chainRec': If<
    Instance,
    'chainRec',
    <A, Step>(
      step: (next: (a: A) => Next<A>, done: <B>(b: B) => Done<B>, a: A) => Holding<Step>,
      seed: A,
    ) => Rewrapped<Instance, Step, [Extract<Last<Instance, Step>, Done<unknown>>['value']]>
  >
}

declare const wrapped: unique symbol

export interface Holding<Value> {
  readonly [wrapped]: true
  /** The value that was wrapped. */
  readonly value: Value
}

/** A value with the `fantasy-land/` methods of an instance. A method that the instance lacks is `undefined`. */
export interface Wrapped<Instance, Value> extends Holding<Value> {
  readonly 'fantasy-land/equals': If<Instance, 'equals', (other: Holding<Value>) => boolean>
  readonly 'fantasy-land/lte': If<Instance, 'lte', (other: Holding<Value>) => boolean>
  readonly 'fantasy-land/concat': If<Instance, 'concat', (other: Holding<Value>) => Wrapped<Instance, Value>>
  readonly 'fantasy-land/invert': If<Instance, 'invert', () => Wrapped<Instance, Value>>
  readonly 'fantasy-land/compose': If<
    Instance,
    'compose',
    <C>(bc: Holding<Rebuilt<Instance, Value, [Last<Instance, Value>, C]>>) => Rewrapped<Instance, Value, [C]>
  >
  readonly 'fantasy-land/filter': If<
    Instance,
    'filter',
    (predicate: (a: Last<Instance, Value>) => boolean) => Wrapped<Instance, Value>
  >
  readonly 'fantasy-land/map': If<
    Instance,
    'map',
    <B>(f: (a: Last<Instance, Value>) => B) => Rewrapped<Instance, Value, [B]>
  >
  readonly 'fantasy-land/bimap': If<
    Instance,
    'bimap',
    <D, B>(
      f: (e: NextToLast<Instance, Value>) => D,
      g: (a: Last<Instance, Value>) => B,
    ) => Rewrapped<Instance, Value, [D, B]>
  >
  readonly 'fantasy-land/contramap': If<
    Instance,
    'contramap',
    <B>(f: (b: B) => Last<Instance, Value>) => Rewrapped<Instance, Value, [B]>
  >
  readonly 'fantasy-land/promap': If<
    Instance,
    'promap',
    <D, B>(
      f: (d: D) => NextToLast<Instance, Value>,
      g: (a: Last<Instance, Value>) => B,
    ) => Rewrapped<Instance, Value, [D, B]>
  >
  readonly 'fantasy-land/ap': If<
    Instance,
    'ap',
    <B>(ff: Holding<Rebuilt<Instance, Value, [(a: Last<Instance, Value>) => B]>>) => Rewrapped<Instance, Value, [B]>
  >
  readonly 'fantasy-land/alt': If<Instance, 'alt', (other: Holding<Value>) => Wrapped<Instance, Value>>
  readonly 'fantasy-land/chain': If<
    Instance,
    'chain',
    <Result extends AnyValue<Instance>>(
      f: (a: Last<Instance, Value>) => Holding<Result> & Agreeing<UriOf<Instance>, Value, Result>,
    ) => Resolved<Wrapped<Instance, Chained<UriOf<Instance>, Value, Result>>>
  >
  readonly 'fantasy-land/reduce': If<Instance, 'reduce', <B>(f: (acc: B, a: Last<Instance, Value>) => B, seed: B) => B>
  readonly 'fantasy-land/extend': If<
    Instance,
    'extend',
    <B>(f: (view: Wrapped<Instance, Value>) => B) => Rewrapped<Instance, Value, [B]>
  >
  readonly 'fantasy-land/extract': If<Instance, 'extract', () => Last<Instance, Value>>
  /** Its result is of whichever applicative `typeRep` stands for, which a representative's type does not say. */
  readonly 'fantasy-land/traverse': If<
    Instance,
    'traverse',
    (typeRep: object, f: (a: Last<Instance, Value>) => object) => object
  >
  /** The same as `fantasy-land/chain`, under the name that Ramda's declarations ask for. */
  readonly chain: this['fantasy-land/chain']
}

type If<Instance, Method, Signature> = Method extends KeysOf<Instance> ? Signature : undefined

type AnyValue<Instance> = [UriOf<Instance>] extends [never]
  ? PlainValue<Instance>
  : Kind<UriOf<Instance>, Widest<UriOf<Instance>>>

type PlainValue<Instance> = PlainTypes<Instance>['concat' extends keyof Instance ? 1 : 0]

/** A narrowed value, such as a `Right` or a literal, as a value of the whole type. */
type Whole<Instance, Value> = [UriOf<Instance>] extends [never]
  ? PlainValue<Instance>
  : Kind<UriOf<Instance>, Slots<UriOf<Instance>, Value>>

type Last<Instance, Value> = ValueOf<UriOf<Instance>, Value>
type NextToLast<Instance, Value> = Slots<UriOf<Instance>, Value>[3]

type Built<Instance, Leading extends Five, Args extends unknown[]> = Kind<UriOf<Instance>, Overlay<Leading, Args>>
type Pure<Instance, Args extends unknown[]> = Built<Instance, Neutrals<UriOf<Instance>>, Args>
type Rebuilt<Instance, Value, Args extends unknown[]> = Built<Instance, Slots<UriOf<Instance>, Value>, Args>
type Rewrapped<Instance, Value, Args extends unknown[]> = Resolved<Wrapped<Instance, Rebuilt<Instance, Value, Args>>>

// `chain` widens as `flatMap` does.
type Chained<F, First, Second> = Widened<F, Slots<F, First> | Slots<F, Second>, ValueOf<F, Second>>
type Agreeing<F, First, Second> =
  Compatible<F, Slots<F, First> | Slots<F, Second>> extends true ? unknown : 'an invariant type argument differs'
