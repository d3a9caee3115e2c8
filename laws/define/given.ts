import { isObject } from '../compare/shapes'
import { type AnyArbitrary, type Arbitrary, asSource, isSource } from '../generate/arbitrary'
import { drawFunction, type FunctionKind } from '../generate/functions'
import { Drawn } from '../generate/sample'
import { type Draw, drawElement } from '../generate/sampler'
import type { CheckedValue } from './checked'

declare const produces: unique symbol

/** A kind of input of a law: one of `given`'s. */
export interface Input<T> {
  readonly [produces]?: T
  /** For the checker's use only. */
  readonly draw: Draw
  /** For the checker's use only: whether it is a value of the type under test. */
  readonly typed: boolean
  /** For the checker's use only: how many arguments it takes, if it is a generated function. */
  readonly arity?: number
}

/** What a law may take as an input: one of `given`'s, or any fast-check Arbitrary. */
export type InputLike<T> = Input<T> | AnyArbitrary<T>

const isInput = <T>(value: InputLike<T>): value is Input<T> => isObject(value) && 'draw' in value

export const toInput = <T>(input: InputLike<T>, where: string): Input<T> => {
  if (isInput(input)) return input
  if (!isSource(input)) throw new TypeError(`${where} must be one of \`given\`'s inputs, or a fast-check Arbitrary`)
  return { typed: false, draw: (_, seed, round) => new Drawn(asSource(input), seed, round) }
}

const functions = <T>({ typed, draw }: Input<unknown>, arity: 1 | 2, takes: FunctionKind['takes']): Input<T> => ({
  typed: false,
  arity,
  draw: drawFunction({ arity, takes, typed, drawResult: draw }),
})

const element: Input<unknown> = { typed: false, draw: drawElement }

const holding = <T>(inner: InputLike<T>): Input<CheckedValue<T>> => {
  const { draw } = toInput(inner, 'The argument of given.holding')
  return { typed: true, draw: (sampler, seed, round, size) => sampler.container(draw, seed, round, size) }
}

const fnTo = <T>(result: InputLike<T>): Input<(x: unknown) => T> =>
  functions(toInput(result, 'The argument of given.fnTo'), 1, 'elements')

const fromElements = <T>(build: (elements: Arbitrary<unknown>) => AnyArbitrary<T>): Input<T> => ({
  typed: false,
  draw: (sampler, seed, round) => sampler.built(build, seed, round),
})

/** The kinds of input that a law can ask for. */
export const given = Object.freeze({
  /** A value of the type under test. For a constructor, it holds elements. */
  value: holding(element),
  /** An element: by default an integer or an awkward value such as null, NaN or a thenable. */
  element,
  /** A pure function from elements to elements. */
  fn: fnTo(element),
  /** A pure function from two elements to one. */
  reducer: functions<(accumulator: unknown, x: unknown) => unknown>(element, 2, 'elements'),
  /** A pure function to an element from a value of the type under test. It depends on the whole observed value. */
  fnOfValue: functions<(value: CheckedValue) => unknown>(element, 1, 'values'),
  /** A pure function from elements to the given input: `fnTo(given.value)`, `fnTo(fc.boolean())`. */
  fnTo,
  /** A value of the type under test that holds the given input in place of elements: `holding(given.fn)`. */
  holding,
  /** Any data built from elements: `fromElements((element) => fc.array(element))`. */
  fromElements,
})
