import type { RegistryErrors, TypeParams } from 'hkt-land'
import { exact } from '../exact'

type Two<Name, E, A> = { name: Name; e: E; a: A }
type Shouted<A> = { shouted: Uppercase<A & string> }

declare module 'hkt-land' {
  interface Hkts<Params> {
    Sound: Two<'sound', TypeParams.Second<Params>, TypeParams.First<Params>>
    Swapped: Two<'swapped', TypeParams.Second<Params>, TypeParams.First<Params>>
    Short: Two<'short', TypeParams.Second<Params>, TypeParams.First<Params>>
    Other: Two<'other', TypeParams.Second<Params>, TypeParams.First<Params>>
    Untupled: Two<'untupled', 0, TypeParams.First<Params>>
    Shouted: Shouted<TypeParams.First<Params>>
  }
  interface HktTypeParams<T> {
    Sound: [T] extends [Two<'sound', infer E, infer A>] ? [E, A] : never
    Swapped: [T] extends [Two<'swapped', infer E, infer A>] ? [A, E] : never
    Short: [T] extends [Two<'short', unknown, infer A>] ? [A] : never
    Other: [T] extends [Two<'typo', infer E, infer A>] ? [E, A] : never
    Untupled: [T] extends [Two<'untupled', 0, infer A>] ? A : never
    Orphan: [T] extends [Set<infer A>] ? [A] : never
    Shouted: [T] extends [{ shouted: infer A extends string }] ? [Lowercase<A>] : never
  }
}

exact<
  RegistryErrors,
  | "'Orphan' is in HktTypeParams but not in Hkts"
  | "'Swapped': its HktTypeParams entry gives other arguments, or another order, than its Hkts entry takes"
  | "'Short': its HktTypeParams entry lists 1 argument(s), but its Hkts entry takes 2"
  | "'Other': its HktTypeParams entry does not match the type in Hkts"
  | "'Untupled': its HktTypeParams entry is not a tuple of arguments"
>()
// @ts-expect-error this registry is not sound
exact<RegistryErrors, never>()

// An entry is used when given, also where inference could not have found the answer.
exact<TypeParams.Of<{ shouted: 'HI' }>, ['hi']>()
exact<TypeParams.Of<Two<'swapped', 2, 1>>, [1, 2]>()
