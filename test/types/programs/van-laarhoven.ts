import { traverse } from 'hkt-land'
import type { Applicative, Functor, Monoid, Type, Types } from 'hkt-land'
import { array, arrayMonoid, constant, identity, nullable, numberSum, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

type Lens<S, A> = <F extends Types>(F: Functor<F>) => <E>(f: (a: A) => Type<F, [E, A]>) => (s: S) => Type<F, [E, S]>
type Traversal<S, A> = <F extends Types>(
  F: Applicative<F>,
) => <E>(f: (a: A) => Type<F, [E, A]>) => (s: S) => Type<F, [E, S]>

const prop =
  <S>() =>
  <K extends keyof S>(key: K): Lens<S, S[K]> =>
  (F) =>
  (f) =>
  (s) =>
    F.map((a): S => ({ ...s, [key]: a }), f(s[key]))
const each =
  <A>(): Traversal<A[], A> =>
  (F) =>
  (f) =>
  (items) =>
    traverse(array, F)(f, items)
const andThen =
  <S, A, B>(outer: Traversal<S, A>, inner: Traversal<A, B>): Traversal<S, B> =>
  (F) =>
  (f) =>
    outer(F)(inner(F)(f))

const over = <S, A>(optic: Traversal<S, A>, f: (a: A) => A, s: S): S => optic(identity)(f)(s)
const foldOf = <S, A, M>(optic: Traversal<S, A>, M: Monoid<M>, f: (a: A) => M, s: S): M => optic(constant(M))(f)(s)
const keep: Functor<'js/Constant'> = { map: (_f, a) => a }
const view = <S, A>(lens: Lens<S, A>, s: S): A => lens(keep)((a) => a)(s)

interface Item {
  price: number
}
interface Cart {
  items: Item[]
}
const prices = andThen(andThen(prop<Cart>()('items'), each<Item>()), prop<Item>()('price'))
typeOf(prices).is<Traversal<Cart, number>>()
const cart: Cart = { items: [{ price: 1 }, { price: 2 }] }
same(
  over(prices, (n) => n * 2, cart),
  { items: [{ price: 2 }, { price: 4 }] },
)
same(
  foldOf(prices, numberSum, (n) => n, cart),
  3,
)
same(
  foldOf(prices, arrayMonoid<number>(), (n) => [n], cart),
  [1, 2],
)
same(view(prop<Cart>()('items'), cart).length, 2)
const later = prices(promise)(async (n) => n + 1)(cart)
typeOf(later).is<Promise<Cart>>()
typeOf(prices(nullable)((n) => (n > 1 ? n : null))(cart)).is<Cart | null | undefined>()
same(await later, { items: [{ price: 2 }, { price: 3 }] })
