import type { Alt } from '../../classes/alt'
import type { Plus } from '../../classes/plus'
import type { Length } from '../../kinds/arity'
import type { Types } from '../../kinds/registry'
import type { Type } from '../../kinds/type'
import type { ConstructorClasses, ConstructorMethod, InstanceWith, Only } from '../classes'
import type { PlainClasses, PlainMethod, Resolved, TwoParameterMethod } from '../classes'
import type { Prefixed, StaticMethod, staticNeeds, ValueMethod } from './methods'

/**
 * Once F is written out, the compiler infers no other type argument, so only overloads can tell what the type
 * representative has. There is one for each set of its methods, and the first that fits is the largest.
 */
export interface FromFantasyLand extends Overloads<['of', 'zero', 'chainRec', 'empty', 'id'], never> {}

type Overloads<Undecided, Chosen> = Undecided extends [infer Next, ...infer Rest]
  ? Overloads<Rest, Chosen | Next> & Overloads<Rest, Chosen>
  : <F extends Types | PlainValue = never>(
      typeRep: object & Record<Prefixed<Chosen>, unknown>,
      sample?: NoInfer<F extends Types ? Type<F> : F>,
    ) => Resolved<InstanceFor<F, Chosen>>

type PlainValue = { readonly 'fantasy-land/equals': unknown } | { readonly 'fantasy-land/concat': unknown }

type InstanceFor<F, Statics> = [F] extends [never]
  ? 'Name the type, as in fromFantasyLand<F>(typeRep)'
  : [F] extends [Types]
    ? OverConstructor<F, WithStatics<DeclaredOrAll<F>, Statics>>
    : InstanceWith<PlainClasses<F, F>, Extract<WithStatics<Declared<F>, Statics>, PlainMethod>>

// Inside a test, so that the intersection does not take this alias for its name.
type OverConstructor<F extends Types, Methods> = F extends unknown
  ? InstanceWith<ConstructorClasses<F>, Extract<Methods, ConstructorMethod>> &
      InstanceWith<PlainClasses<Type<F>, never>, Extract<Methods, 'equals' | 'lte'>> &
      Only<{ all: Combining<F> }, Extract<Methods, keyof Combining<F>>>
  : never

/** A Group of F's values, which keeps their type arguments. */
interface Combining<F extends Types> {
  readonly concat: Alt<F>['alt']
  readonly empty: Plus<F>['zero']
  readonly invert: <A, E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
}

type Declared<Value, Name = ValueMethod> = Name extends unknown
  ? Prefixed<Name> extends keyof Value
    ? [Value[Prefixed<Name>]] extends [undefined]
      ? never
      : Name
    : never
  : never

// A type that declares no prefixed method stands for a library with no declarations, and is taken on trust.
type DeclaredOrAll<F extends Types, Found = Declared<Type<F>>> = [Found] extends [never]
  ? Exclude<ValueMethod, Length<F> extends 1 ? TwoParameterMethod : never>
  : Found

type WithStatics<Methods, Statics> =
  Methods | (Statics extends StaticMethod ? ((typeof staticNeeds)[Statics] extends Methods ? Statics : never) : never)
