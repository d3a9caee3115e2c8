import type { Alt } from '../classes/alt'
import type { Alternative } from '../classes/alternative'
import type { Applicative } from '../classes/applicative'
import type { Apply } from '../classes/apply'
import type { Bifunctor } from '../classes/bifunctor'
import type { Category } from '../classes/category'
import type { Chain } from '../classes/chain'
import type { ChainRec } from '../classes/chain-rec'
import type { Comonad } from '../classes/comonad'
import type { Contravariant } from '../classes/contravariant'
import type { Extend } from '../classes/extend'
import type { Filterable } from '../classes/filterable'
import type { Foldable } from '../classes/foldable'
import type { Functor } from '../classes/functor'
import type { Group } from '../classes/group'
import type { Monad } from '../classes/monad'
import type { Monoid } from '../classes/monoid'
import type { Ord } from '../classes/ord'
import type { Plus } from '../classes/plus'
import type { Profunctor } from '../classes/profunctor'
import type { Semigroup } from '../classes/semigroup'
import type { Semigroupoid } from '../classes/semigroupoid'
import type { Setoid } from '../classes/setoid'
import type { Traversable } from '../classes/traversable'
import type { Types } from '../kinds/registry'

/** The methods of each Static Land class, its parents' included. */
interface MethodsOf {
  Setoid: 'equals'
  Ord: 'equals' | 'lte'
  Semigroup: 'concat'
  Monoid: 'concat' | 'empty'
  Group: 'concat' | 'empty' | 'invert'
  Semigroupoid: 'compose'
  Category: 'compose' | 'id'
  Filterable: 'filter'
  Functor: 'map'
  Bifunctor: 'map' | 'bimap'
  Contravariant: 'contramap'
  Profunctor: 'map' | 'promap'
  Apply: 'map' | 'ap'
  Applicative: 'map' | 'ap' | 'of'
  Alt: 'map' | 'alt'
  Plus: 'map' | 'alt' | 'zero'
  Alternative: 'map' | 'ap' | 'of' | 'alt' | 'zero'
  Chain: 'map' | 'ap' | 'chain'
  ChainRec: 'map' | 'ap' | 'chain' | 'chainRec'
  Monad: 'map' | 'ap' | 'of' | 'chain'
  Foldable: 'reduce'
  Extend: 'map' | 'extend'
  Comonad: 'map' | 'extend' | 'extract'
  Traversable: 'map' | 'reduce' | 'traverse'
}

/** The name of a Static Land method. */
export type Method = MethodsOf[keyof MethodsOf]

/** The methods of the classes that take a plain type. */
export type PlainMethod = MethodsOf['Ord' | 'Group']

/** The methods of the classes that take a constructor. */
export type ConstructorMethod = Exclude<Method, PlainMethod>

/** The methods that change the next-to-last type argument. */
export type TwoParameterMethod = 'bimap' | 'promap' | 'compose' | 'id'

/** The classes of the constructor F, by name. */
export interface ConstructorClasses<F extends Types> {
  Monad: Monad<F>
  Alternative: Alternative<F>
  Applicative: Applicative<F>
  ChainRec: ChainRec<F>
  Chain: Chain<F>
  Apply: Apply<F>
  Functor: Functor<F>
  Plus: Plus<F>
  Alt: Alt<F>
  Traversable: Traversable<F>
  Foldable: Foldable<F>
  Filterable: Filterable<F>
  Comonad: Comonad<F>
  Extend: Extend<F>
  Bifunctor: Bifunctor<F>
  Profunctor: Profunctor<F>
  Contravariant: Contravariant<F>
  Category: Category<F>
  Semigroupoid: Semigroupoid<F>
}

/** The classes of a plain type, by name. One instance may compare a wider type than it combines. */
export interface PlainClasses<Compared, Combined> {
  Setoid: Setoid<Compared>
  Ord: Ord<Compared>
  Semigroup: Semigroup<Combined>
  Monoid: Monoid<Combined>
  Group: Group<Combined>
}

/** The type that an instance compares, and the type that it combines. */
export type PlainTypes<Instance> = [
  Instance extends Setoid<infer Compared> ? Compared : never,
  Instance extends Semigroup<infer Combined> ? Combined : never,
]

/** Any Static Land instance. */
export type AnyInstance = { [Name in Method]: Readonly<Record<Name, (...args: never) => unknown>> }[Method]

/**
 * `T`, as a bridge's result. Hovers and declarations show its parts and no alias, and when the call has an expected
 * type the compiler does not search `T` for something to infer, which would take longer than it allows.
 */
export type Resolved<T> = [T] extends [infer Result] ? Result : never

/** The keys that an instance is sure to have. After `pin`, those that change a pinned argument are not for its F. */
export type KeysOf<Instance> = Exclude<
  keyof { [K in keyof Instance as {} extends Pick<Instance, K> ? never : K]: true },
  'hkt-land/pinned' extends keyof Instance ? TwoParameterMethod : never
>

/**
 * The type of an instance that has these methods: the intersection of the fewest `Classes` that say so, and then any
 * method whose class is incomplete. `unknown` if there are none.
 */
export type InstanceWith<Classes, Methods, Held extends keyof MethodsOf = Complete<keyof Classes, Methods>> = [
  Methods,
] extends [never]
  ? unknown
  : Intersection<Classes, Strongest<Held>> & Only<Classes, Exclude<Methods, MethodsOf[Held]>>

/** These methods of `Classes` alone, as a plain object type. */
export type Only<Classes, Methods, Beside = 'URI', All = Intersection<Classes, keyof Classes>> = [Methods] extends [
  never,
]
  ? unknown
  : { [K in keyof All as Extract<K, Methods | Beside>]: All[K] }

type Complete<Name, Methods> = Name extends keyof MethodsOf
  ? [MethodsOf[Name]] extends [Methods]
    ? Name
    : never
  : never

type Strongest<Name extends keyof MethodsOf, Rivals = Name> = Name extends unknown
  ? [Implying<Exclude<Rivals, Name>, MethodsOf[Name]>] extends [never]
    ? Name
    : never
  : never

type Implying<Name, Methods> = Name extends keyof MethodsOf
  ? [Methods] extends [MethodsOf[Name]]
    ? Name
    : never
  : never

// What is inferred from the parameters of several functions is their intersection.
type Intersection<Classes, Name> = (Name extends keyof Classes ? (each: Classes[Name]) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never
