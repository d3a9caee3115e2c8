import type { Alt1, Alt2, Alt2C, Alt3, Alt3C, Alt4 } from 'fp-ts/Alt'
import type {
  Alternative1,
  Alternative2,
  Alternative2C,
  Alternative3,
  Alternative3C,
  Alternative4,
} from 'fp-ts/Alternative'
import type {
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4,
} from 'fp-ts/Applicative'
import type { Apply1, Apply2, Apply2C, Apply3, Apply3C, Apply4 } from 'fp-ts/Apply'
import type { Bifunctor2, Bifunctor3, Bifunctor4 } from 'fp-ts/Bifunctor'
import type { Category2, Category3, Category4 } from 'fp-ts/Category'
import type { Chain1, Chain2, Chain2C, Chain3, Chain3C, Chain4 } from 'fp-ts/Chain'
import type { ChainRec1, ChainRec2, ChainRec2C, ChainRec3, ChainRec3C, ChainRec4 } from 'fp-ts/ChainRec'
import type { Comonad1, Comonad2, Comonad2C, Comonad3, Comonad3C, Comonad4 } from 'fp-ts/Comonad'
import type {
  Contravariant1,
  Contravariant2,
  Contravariant2C,
  Contravariant3,
  Contravariant3C,
  Contravariant4,
} from 'fp-ts/Contravariant'
import type { Eq } from 'fp-ts/Eq'
import type { Extend1, Extend2, Extend2C, Extend3, Extend3C, Extend4 } from 'fp-ts/Extend'
import type { Filterable1, Filterable2, Filterable2C, Filterable3, Filterable3C, Filterable4 } from 'fp-ts/Filterable'
import type { Foldable1, Foldable2, Foldable2C, Foldable3, Foldable3C, Foldable4 } from 'fp-ts/Foldable'
import type { Functor1, Functor2, Functor2C, Functor3, Functor3C, Functor4 } from 'fp-ts/Functor'
import type { Group } from 'fp-ts/Group'
import type { URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { Monad1, Monad2, Monad2C, Monad3, Monad3C, Monad4 } from 'fp-ts/Monad'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Profunctor2, Profunctor3, Profunctor4 } from 'fp-ts/Profunctor'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Semigroupoid2, Semigroupoid3, Semigroupoid4 } from 'fp-ts/Semigroupoid'
import type { Traversable1, Traversable2, Traversable2C, Traversable3 } from 'fp-ts/Traversable'
import type { Zero1, Zero2, Zero2C, Zero3, Zero3C, Zero4 } from 'fp-ts/Zero'
import type { FpTsArity } from './kind'

/** fp-ts's interfaces for a URI, by the Static Land name of each class. `Pinned` is `[E]` for the "C" ones, else `[]`. */
export type FpTsClasses<Uri, Pinned extends readonly unknown[]> = Column<
  Variants<Extract<Uri, URIS>, Extract<Uri, URIS2>, Extract<Uri, URIS3>, Extract<Uri, URIS4>, Pinned[0]>,
  { 1: [0, 0]; 2: [1, 2]; 3: [3, 4]; 4: [5, 5] }[FpTsArity<Uri>][Pinned['length'] & (0 | 1)]
>

/** fp-ts's interfaces for a plain type. */
export interface FpTsPlainClasses<Compared, Combined> {
  Setoid: Eq<Compared>
  Ord: Ord<Compared>
  Semigroup: Semigroup<Combined>
  Monoid: Monoid<Combined>
  Group: Group<Combined>
}

type Column<Rows, Index> = { [Name in keyof Rows]: Rows[Name][Index & keyof Rows[Name]] }

// Where fp-ts has no interface that fits, the class's parents stand in for it.
interface Variants<U1 extends URIS, U2 extends URIS2, U3 extends URIS3, U4 extends URIS4, E> {
  Monad: [Monad1<U1>, Monad2<U2>, Monad2C<U2, E>, Monad3<U3>, Monad3C<U3, E>, Monad4<U4>]
  Alternative: [
    Alternative1<U1>,
    Alternative2<U2>,
    Alternative2C<U2, E>,
    Alternative3<U3>,
    Alternative3C<U3, E>,
    Alternative4<U4>,
  ]
  Applicative: [
    Applicative1<U1>,
    Applicative2<U2>,
    Applicative2C<U2, E>,
    Applicative3<U3>,
    Applicative3C<U3, E>,
    Applicative4<U4>,
  ]
  ChainRec: [ChainRec1<U1>, ChainRec2<U2>, ChainRec2C<U2, E>, ChainRec3<U3>, ChainRec3C<U3, E>, ChainRec4<U4>]
  Chain: [Chain1<U1>, Chain2<U2>, Chain2C<U2, E>, Chain3<U3>, Chain3C<U3, E>, Chain4<U4>]
  Apply: [Apply1<U1>, Apply2<U2>, Apply2C<U2, E>, Apply3<U3>, Apply3C<U3, E>, Apply4<U4>]
  Functor: [Functor1<U1>, Functor2<U2>, Functor2C<U2, E>, Functor3<U3>, Functor3C<U3, E>, Functor4<U4>]
  Alt: [Alt1<U1>, Alt2<U2>, Alt2C<U2, E>, Alt3<U3>, Alt3C<U3, E>, Alt4<U4>]
  Plus: [
    Alt1<U1> & Zero1<U1>,
    Alt2<U2> & Zero2<U2>,
    Alt2C<U2, E> & Zero2C<U2, E>,
    Alt3<U3> & Zero3<U3>,
    Alt3C<U3, E> & Zero3C<U3, E>,
    Alt4<U4> & Zero4<U4>,
  ]
  Traversable: [
    Traversable1<U1>,
    Traversable2<U2>,
    Traversable2C<U2, E>,
    Traversable3<U3>,
    Functor3C<U3, E> & Foldable3C<U3, E>,
    Functor4<U4> & Foldable4<U4>,
  ]
  Foldable: [Foldable1<U1>, Foldable2<U2>, Foldable2C<U2, E>, Foldable3<U3>, Foldable3C<U3, E>, Foldable4<U4>]
  Filterable: [
    Filterable1<U1>,
    Filterable2<U2>,
    Filterable2C<U2, E>,
    Filterable3<U3>,
    Filterable3C<U3, E>,
    Filterable4<U4>,
  ]
  Comonad: [Comonad1<U1>, Comonad2<U2>, Comonad2C<U2, E>, Comonad3<U3>, Comonad3C<U3, E>, Comonad4<U4>]
  Extend: [Extend1<U1>, Extend2<U2>, Extend2C<U2, E>, Extend3<U3>, Extend3C<U3, E>, Extend4<U4>]
  Bifunctor: [
    Functor1<U1>,
    Functor2<U2> & Bifunctor2<U2>,
    Functor2C<U2, E>,
    Functor3<U3> & Bifunctor3<U3>,
    Functor3C<U3, E>,
    Functor4<U4> & Bifunctor4<U4>,
  ]
  Profunctor: [Functor1<U1>, Profunctor2<U2>, Functor2C<U2, E>, Profunctor3<U3>, Functor3C<U3, E>, Profunctor4<U4>]
  Contravariant: [
    Contravariant1<U1>,
    Contravariant2<U2>,
    Contravariant2C<U2, E>,
    Contravariant3<U3>,
    Contravariant3C<U3, E>,
    Contravariant4<U4>,
  ]
  Category: [unknown, Category2<U2>, unknown, Category3<U3>, unknown, Category4<U4>]
  Semigroupoid: [unknown, Semigroupoid2<U2>, unknown, Semigroupoid3<U3>, unknown, Semigroupoid4<U4>]
}
