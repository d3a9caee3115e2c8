import type { RegistryErrors, TypeParams } from 'hkt-land'
import { exact } from '../exact'

type Two<Name, E, A> = { name: Name; e: E; a: A }
type Shouted<A> = { shouted: Uppercase<A & string> }
type Failure<E extends Error, A> = { error: E; a: A }
type Handler<R extends object, A> = { handle: (request: R) => A }

declare module 'hkt-land' {
  interface Hkts<Params> {
    Sound: Two<'sound', TypeParams.Second<Params>, TypeParams.First<Params>>
    Swapped: Two<'swapped', TypeParams.Second<Params>, TypeParams.First<Params>>
    Short: Two<'short', TypeParams.Second<Params>, TypeParams.First<Params>>
    Other: Two<'other', TypeParams.Second<Params>, TypeParams.First<Params>>
    Untupled: Two<'untupled', 0, TypeParams.First<Params>>
    Shouted: Shouted<TypeParams.First<Params>>
    Unreadable: { fields: TypeParams.First<Params>[keyof TypeParams.First<Params>] }
    Intersected: Failure<TypeParams.Second<Params> & Error, TypeParams.First<Params>>
    Keyed: Two<'keyed', TypeParams.Second<Params> & PropertyKey, TypeParams.First<Params>>
    Extracted: Failure<Extract<TypeParams.Second<Params>, Error>, TypeParams.First<Params>>
    ExtractedInput: Handler<Extract<TypeParams.Second<Params>, object>, TypeParams.First<Params>>
    ConstrainedInput: Handler<TypeParams.Constrained<TypeParams.Second<Params>, object>, TypeParams.First<Params>>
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
  | "'Unreadable': its arguments cannot be inferred; add an HktTypeParams entry"
  | "'Intersected': intersecting with an object type changes every argument; use TypeParams.Constrained"
  | "'ExtractedInput': Extract works only for a covariant parameter; use TypeParams.Constrained"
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
