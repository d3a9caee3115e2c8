import type { Applicative } from '../classes/applicative'
import type { Bifunctor } from '../classes/bifunctor'
import type { Chain } from '../classes/chain'
import type { Methods } from '../classes/methods'
import type { Monad } from '../classes/monad'
import type { Profunctor } from '../classes/profunctor'
import type { Traversable } from '../classes/traversable'
import type { TypeClass } from '../classes/type-class'
import type { RefusedIf } from '../kinds/refusal'
import type { Types } from '../kinds/registry'
import type { InlineMethods } from './inline-methods'

type MethodName = keyof InlineMethods<Types>

/** What a derivation takes: the methods that it needs, and any others, which then need no annotations either. */
export type Given<F extends Types, Needed extends MethodName> = TypeClass<F> &
  NoInfer<Pick<Methods<F>, Needed> & Partial<Methods<F>>>

export interface Derivable<F extends Types> {
  Applicative: Applicative<F>
  Bifunctor: Bifunctor<F>
  Chain: Chain<F>
  Monad: Monad<F>
  Profunctor: Profunctor<F>
  Traversable: Traversable<F>
}

/** A function that makes an instance of `Class` from the methods `Needed`. */
export interface Derivation<Class extends keyof Derivable<Types>, Needed extends MethodName> {
  <F extends Types, Own = unknown, Keys extends PropertyKey = never>(
    given: Given<F, Needed> & Own & NotInline<Own, Keys>,
  ): NoInfer<Own> & Derivable<F>[Class]

  // It has three type parameters with no defaults, so that a call that names F never gets here.
  <F extends Types, Own, _Inferred>(
    given: TypeClass<F> & NoInfer<Pick<InlineMethods<F>, Needed> & Partial<InlineMethods<F>>> & Own,
  ): Generalised<F, Own> & Derivable<F>[Class]
}

/**
 * Passes a call on to the next signature before its inline methods have been given types. The compiler first infers
 * without those methods, and then finds the keys of an object that has any, but not the object itself.
 */
type NotInline<Own, Keys extends PropertyKey> = { readonly [Key in Keys]?: unknown } & RefusedIf<
  [Keys] extends [never] ? false : unknown extends Own ? true : false,
  'see the next overload, which is for inline methods'
>

/**
 * What was given, with the classes' own signatures for the methods that were checked with stand-ins. The index
 * keeps the stand-ins out of hovers, and `Own` from being inferred from the expected type.
 */
type Generalised<F extends Types, Own> = [
  {
    [Key in keyof Own]: Key extends MethodName
      ? (Own[Key] extends Methods<F>[Key] ? Own[Key] : unknown) & Methods<F>[Key]
      : Own[Key]
  },
  unknown,
][[Own] extends [unknown] ? 0 : 1]
