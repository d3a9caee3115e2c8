import { describe } from '../../classes/describe'
import type { Fixed } from '../../kinds/fixed'
import type { Types } from '../../kinds/registry'
import type { ConstructorClasses, InstanceWith, KeysOf, Only, PlainClasses } from '../classes'
import type { ConstructorMethod, PlainTypes, Resolved, TwoParameterMethod } from '../classes'
import { asBridged, has, isObject } from '../translate'
import type { FpTsClasses } from './classes'
import { constructorMethodsFrom, plainMethodsFrom } from './conventions'
import type { FpTs, FpTsUris } from './kind'

/**
 * An fp-ts instance, or several spread together, as a Static Land instance with the same classes.
 * Only calling conventions change, so an instance that breaks a law still breaks it.
 *
 * ```ts
 * const either = fromFpTs({ ...E.Monad, ...E.Traversable }) // Monad<FpTs<'Either'>> & Traversable<FpTs<'Either'>>
 * ```
 */
export const fromFpTs = <Instance extends FpTsInstance>(
  instance: Instance & NoInfer<OfOneType<Instance>>,
): Resolved<FromFpTs<Instance>> => {
  if (!isObject(instance) || Array.isArray(instance)) throw refusal(describe(instance))
  if (typeof instance === 'function') throw refusal('a function, which may need its arguments first')
  if (isModule(instance)) throw refusal(`the whole module of '${String(instance.URI)}', whose functions are curried`)

  const constructorMethods = constructorMethodsFrom(instance)
  const methods = { ...constructorMethods, ...plainMethodsFrom(instance) }
  if (Object.keys(methods).length === 0)
    throw refusal(`${describe(instance)}, which has no method of a Static Land class`)
  if (Object.keys(constructorMethods).length > 0 && !('URI' in instance))
    throw refusal(`${describe(instance)}, which has no URI`)
  return asBridged(methods)
}

const refusal = (given: string) =>
  new TypeError(`fromFpTs: expected an fp-ts instance, such as Option.Monad or string.Ord, but got ${given}`)

// A module has a URI and a `map`, like an instance. It differs in holding the instances for that URI, or else, like
// ReadonlySet, in having a curried `map` beside functions that make instances, such as `getEq`.
const isModule = (given: Readonly<Record<string, unknown>>) =>
  [given.Functor, given.Contravariant].some((member) => isObject(member) && member.URI === given.URI) ||
  ('URI' in given &&
    has(given, 'map') &&
    given.map.length === 1 &&
    Object.keys(given).some((name) => /^get[A-Z]/.test(name)))

export type FpTsInstance =
  | { readonly URI: FpTsUris }
  | { readonly equals: (a: never, b: never) => boolean; readonly URI?: never }
  | { readonly concat: (a: never, b: never) => unknown; readonly URI?: never }

type ConstructorMethods<Instance> = Extract<KeysOf<Instance>, ConstructorMethod>
type UriIn<Instance> = Extract<Instance['URI' & keyof Instance], FpTsUris>
type PinnedIn<Instance> = '_E' extends keyof Instance ? [Instance['_E']] : []

/** Refuses methods that are not for the instance's URI, as when instances of two types are spread together. */
export type OfOneType<Instance> = 'URI' extends keyof Instance
  ? 'Functor' extends keyof Instance
    ? 'an instance such as Option.Monad, not the whole module'
    : [ConstructorMethods<Instance>] extends [never]
      ? 'an fp-ts instance with a method of a Static Land class'
      : Only<FpTsClasses<UriIn<Instance>, PinnedIn<Instance>>, Exclude<ConstructorMethods<Instance>, 'traverse'>, never>
  : unknown

export type FromFpTs<Instance> = Instance extends unknown
  ? OverConstructor<FpTs<UriIn<Instance>>, PinnedIn<Instance>, WithMap<ConstructorMethods<Instance>>> &
      InstanceWith<PlainClasses<PlainTypes<Instance>[0], PlainTypes<Instance>[1]>, PlainMethods<KeysOf<Instance>>>
  : never

type WithMap<Methods> = Methods extends 'bimap' ? Methods | 'map' : Methods

// A method that changes the error type cannot be about a pinned one, so it keeps the open constructor.
type OverConstructor<F extends Types, Pinned, Methods> = Pinned extends [infer E]
  ? InstanceWith<ConstructorClasses<Fixed<F, [E]>>, Exclude<Methods, TwoParameterMethod>> &
      Only<ConstructorClasses<F>, Extract<Methods, TwoParameterMethod>, never>
  : InstanceWith<ConstructorClasses<F>, Methods>

type PlainMethods<Keys> = Renamed[Keys & keyof Renamed]

type Renamed = {
  equals: 'equals'
  compare: 'lte'
  concat: 'concat'
  empty: 'empty'
  inverse: 'invert'
}
