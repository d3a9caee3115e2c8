import { describe } from '../../classes/describe'
import type { UriOf } from '../../classes/type-class'
import type { Kind } from '../../kinds/kind'
import type { AnyInstance, ConstructorClasses, ConstructorMethod, InstanceWith, KeysOf, Only } from '../classes'
import type { PlainMethod, PlainTypes, Resolved } from '../classes'
import { asBridged, has, isInstance } from '../translate'
import type { FpTsClasses, FpTsPlainClasses } from './classes'
import { bridgedUri, constructorMethodsTo, plainMethodsTo } from './conventions'
import type { FpTsName } from './registries'

/**
 * A Static Land instance as an fp-ts instance with the same classes, for fp-ts's own `traverse`, `sequenceS` and the
 * rest. They give exact types, with nothing to register in fp-ts.
 *
 * ```ts
 * sequenceS(toFpTs(either))({ name, age })
 * ```
 */
export const toFpTs = <Instance extends AnyInstance>(
  instance: Instance & NoInfer<Fitting<Instance>>,
): Resolved<ToFpTs<Instance>> => {
  if (!isInstance(instance)) throw refusal(describe(instance))
  if ('concat' in instance && 'empty' in instance && !has(instance, 'empty'))
    throw refusal('a Monoid whose empty is not a function')

  const constructorMethods = constructorMethodsTo(instance)
  const members = { ...constructorMethods, ...plainMethodsTo(instance) }
  return asBridged(Object.keys(constructorMethods).length > 0 ? { URI: bridgedUri, ...members } : members)
}

const refusal = (given: string) =>
  new TypeError(`toFpTs: expected a Static Land instance, such as a Monad or a Monoid, but got ${given}`)

type ConstructorMethods<Instance> = Extract<KeysOf<Instance>, ConstructorMethod>

export type Fitting<Instance> = [ConstructorMethods<Instance>] extends [never]
  ? unknown
  : [UriOf<Instance>] extends [never]
    ? 'a Static Land instance with a declared class, such as Monad<F>'
    : [FpTsName<UriOf<Instance>>] extends [never]
      ? 'fp-ts has room for four type parameters, or two without a URI: pin some with Fixed, or register the type'
      : Only<ConstructorClasses<UriOf<Instance>>, Extract<KeysOf<Instance>, 'map'>, never>

export type ToFpTs<Instance> = Instance extends unknown
  ? OverConstructor<Instance, ConstructorMethods<Instance>> &
      InstanceWith<
        FpTsPlainClasses<PlainTypes<Instance>[0], PlainTypes<Instance>[1]>,
        Extract<KeysOf<Instance>, PlainMethod>
      >
  : never

type OverConstructor<Instance, Methods> = [Methods] extends [never]
  ? unknown
  : FpTsName<UriOf<Instance>> extends [infer Uri, ...infer Pinned]
    ? ForFpTs<
        'map' extends Methods
          ? InstanceWith<FpTsClasses<Uri, Pinned>, Methods>
          : // fp-ts's Filterable is a Functor, so without `map` there is only `filter` itself.
            InstanceWith<FpTsClasses<Uri, Pinned>, Exclude<Methods, 'filter'>> &
              Only<FpTsClasses<Uri, Pinned>, Extract<Methods, 'filter'>>,
        Kind<UriOf<Instance>, [unknown, unknown, unknown, unknown, unknown]>
      >
    : never

/**
 * The fp-ts instance `Classes`, as `toFpTs` gives it. A URI is only a string, so this name and the example value are
 * what make emitted declarations import the modules that register it.
 */
export type ForFpTs<Classes, _Example> = { [Member in keyof Classes]: Classes[Member] }
