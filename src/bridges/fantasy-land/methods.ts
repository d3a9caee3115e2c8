import { describe } from '../../classes/describe'
import type { Method } from '../classes'
import { has } from '../translate'

/** A method's name in Fantasy Land. */
export type Prefixed<Name> = `fantasy-land/${Name & string}`

export const prefixed = <Name extends string>(name: Name): `fantasy-land/${Name}` => `fantasy-land/${name}`

/** The methods of a type representative, each with the method that values must have for it to mean anything. */
export const staticNeeds = { of: 'map', zero: 'alt', chainRec: 'chain', empty: 'concat', id: 'compose' } as const

/** A method of the type representative. */
export type StaticMethod = keyof typeof staticNeeds

/** A method of the values. */
export type ValueMethod = Exclude<Method, StaticMethod>

export const isStatic = (method: string): method is StaticMethod => Object.hasOwn(staticNeeds, method)

/** Calls a Fantasy Land method, or says which one the receiver lacks. */
export const invoke = (receiver: unknown, name: Prefixed<Method>, ...args: unknown[]): unknown => {
  if (has(receiver, name)) return receiver[name](...args)
  throw new TypeError(`Expected a value with a ${name} method, but got ${describe(receiver)}`)
}
