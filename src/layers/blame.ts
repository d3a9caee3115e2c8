// Constraints for a list of layers. Where the list does not fit, the constraint is a tuple with a misfit in the place
// of the layer at fault, so the compiler reports that very argument.
import type { MisfitIn } from '../fn/core/misfit'
import type { Run } from '../fn/core/run'
import type { Fn } from '../fn/index'
import type { ChainOf, Direction, Input, Output, SubjectOf } from './chain'
import type { AnyLayer } from './layer'

interface Wrapping<X> extends Fn {
  return: Output<X, ChainOf<this['arg0'], 'down'>>
}

interface Composing<Order extends Direction> extends Fn {
  return: SubjectOf<ChainOf<this['arg0'], Order>>
}

interface Producing<T> extends Fn {
  return: Input<T, ChainOf<this['arg0'], 'up'>>
}

type Fault<Trial extends Fn, Layers> = MisfitIn<Run<Trial, Layers>>

/** The layer at fault is the one with which a growing part of the list first fails the trial. */
type BlameFromFront<Trial extends Fn, Layers, Sound extends unknown[] = []> = Layers extends [
  infer Next,
  ...infer Later,
]
  ? [Fault<Trial, [...Sound, Next]>] extends [never]
    ? BlameFromFront<Trial, Later, [...Sound, Next]>
    : [...Sound, Fault<Trial, [...Sound, Next]>, ...Later]
  : never[]

type BlameFromBack<Trial extends Fn, Layers, Sound extends unknown[] = []> = Layers extends [
  ...infer Earlier,
  infer Next,
]
  ? [Fault<Trial, [Next, ...Sound]>] extends [never]
    ? BlameFromBack<Trial, Earlier, [Next, ...Sound]>
    : [...Earlier, Fault<Trial, [Next, ...Sound]>, ...Sound]
  : never[]

/** Where two layers clash, the one that runs later is at fault. In a list that runs up, it is found from the back. */
type Blame<Trial extends Fn, Order, Layers> = Order extends 'down'
  ? BlameFromFront<Trial, Layers>
  : [Fault<Composing<'up'>, Layers>] extends [never]
    ? BlameFromFront<Trial, Layers>
    : BlameFromBack<Composing<'up'>, Layers>

/** While the trial is generic, the compiler reads the property with `unknown` for Found, and accepts any layers. */
type Passing<Trial extends Fn, Order, Layers, Allowed = AnyLayer[]> = ([Fault<Trial, Layers>] extends [infer Found]
  ? { layers: [MisfitIn<Found>] extends [never] ? Allowed : Blame<Trial, Order, Layers> }
  : never)['layers']

/**
 * The constraint on the Layers that wrap an X. The second trial is for a generic X, whose constraint the compiler puts
 * in its place in a distributive type. The key waits for Layers, so that the type keeps this name until then.
 */
export type FitToWrap<X, Layers, Whole = X> = (X extends unknown
  ? { layers: Passing<Wrapping<Whole>, 'down', Layers, Passing<Wrapping<X>, 'down', Layers>> }
  : never)[[Layers] extends [unknown] ? 'layers' : never]

/** The constraint on the Layers that are composed, in the Order `'down'` or `'up'`. */
export type FitToCompose<Order extends Direction, Layers> = Passing<Composing<Order>, Order, Layers>

/** The constraint on the Layers that produce a T. */
export type FitToProduce<T, Layers> = Passing<Producing<T>, 'up', Layers>
