import type { List } from '../../types/support/shapes'
import type { Trusted } from '../core/stack'
import type { Combine } from './combine'
import type { IsOpen, Leading, RestItem, Trailing } from './shape'

export type Singletons<T> = { [I in keyof T]: [T[I]] }

type ReversedFixed<T> = Trusted<Combine<'concatBackwards', Singletons<T>>, T>

/** Takes `Variants`. */
export type Reversed<T extends List> = T extends unknown
  ? IsOpen<T> extends true
    ? [...ReversedFixed<Trailing<T>>, ...RestItem<T>[], ...ReversedFixed<Leading<T>>]
    : Combine<'concatBackwards', Singletons<T>>
  : never
