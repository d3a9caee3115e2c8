import { all, deriveMonad, flatMap, gen, max, traverse } from 'hkt-land'
import type { Ord, TypeParams } from 'hkt-land'
import { array, mapValues, nullable, numberOrd } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

declare const brand: unique symbol
type UserId = string & { readonly [brand]: 'UserId' }
type Cents = number & { readonly [brand]: 'Cents' }
const isUserId = (text: string): text is UserId => text.startsWith('u')
const isCents = (n: number): n is Cents => Number.isInteger(n)
const userId = (text: string) => (isUserId(text) ? text : undefined)
const cents = (n: number) => (isCents(n) ? n : undefined)

// Brands survive as elements.
typeOf(traverse(array, nullable)(userId, ['u1'])).is<UserId[] | null | undefined>()
typeOf(all(nullable)({ id: userId('u1'), price: cents(1) })).is<{ id: UserId; price: Cents } | null | undefined>()
const dearer = gen(nullable)(function* ($) {
  const centsOrd: Ord<Cents> = numberOrd
  return max(centsOrd)(yield* $(cents(1)), yield* $(cents(2)))
})
typeOf(dearer).is<Cents | null | undefined>()
same(dearer, 2)

// A container with a phantom tag.
interface Tagged<Tag, A> {
  readonly value: A
  readonly tag?: (tag: Tag) => Tag
}
declare module 'hkt-land' {
  interface Hkts<Params> {
    Tagged: Tagged<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
}
const tagged = deriveMonad<'Tagged'>({ of: (value) => ({ value }), chain: (f, t) => f(t.value) })
const metres: Tagged<'m', number> = { value: 1 }
const feet: Tagged<'ft', number> = { value: 3 }
typeOf(tagged.map((n) => n + 1, metres)).is<Tagged<'m', number>>()
typeOf(all(tagged)([metres, tagged.of(2)])).is<Tagged<'m', [number, number]>>()
// @ts-expect-error the tags differ
all(tagged)([metres, feet])
// @ts-expect-error the tags differ
flatMap(tagged)(() => feet, metres)

// The keys of a record are brands, or literals, and map keeps them.
const stock: Record<UserId, number> = {}
const limits = { free: 1, paid: 10 }
typeOf(mapValues(String, stock)).is<Record<UserId, string>>()
typeOf(mapValues(String, limits)).is<Record<'free' | 'paid', string>>()
