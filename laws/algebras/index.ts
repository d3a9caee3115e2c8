import type { Algebra, AlgebraName } from '../define/algebra'
import { alt } from './alt'
import { alternative } from './alternative'
import { applicative } from './applicative'
import { apply } from './apply'
import { bifunctor } from './bifunctor'
import { category } from './category'
import { chain } from './chain'
import { chainRec } from './chain-rec'
import { comonad } from './comonad'
import { contravariant } from './contravariant'
import { extend } from './extend'
import { filterable } from './filterable'
import { foldable } from './foldable'
import { functor } from './functor'
import { group } from './group'
import { monad } from './monad'
import { monoid } from './monoid'
import { ord } from './ord'
import { plus } from './plus'
import { profunctor } from './profunctor'
import { semigroup } from './semigroup'
import { semigroupoid } from './semigroupoid'
import { setoid } from './setoid'
import { traversable } from './traversable'

/** The 24 Static Land algebras and their laws, as plain data. Parents come before their children. */
export const algebras: Readonly<Record<AlgebraName, Algebra>> = Object.freeze({
  Setoid: setoid,
  Ord: ord,
  Semigroup: semigroup,
  Monoid: monoid,
  Group: group,
  Semigroupoid: semigroupoid,
  Category: category,
  Functor: functor,
  Filterable: filterable,
  Bifunctor: bifunctor,
  Contravariant: contravariant,
  Profunctor: profunctor,
  Apply: apply,
  Applicative: applicative,
  Alt: alt,
  Plus: plus,
  Alternative: alternative,
  Chain: chain,
  Monad: monad,
  ChainRec: chainRec,
  Foldable: foldable,
  Extend: extend,
  Comonad: comonad,
  Traversable: traversable,
})
