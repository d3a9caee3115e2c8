import { isObject } from '../compare/shapes'
import { type Input, type InputLike, toInput } from './given'
import { checkKeys } from './suggest'

/** What the sides of a law can ask of the checker. */
export interface LawTools {
  /** In a side that is plain data, marks a value of the type under test, so that it goes through `observe`. */
  readonly observed: (value: unknown) => unknown
  /** Counts one step of work. A run that takes too many is given up for smaller inputs. */
  readonly step: () => void
}

/** A test for some of the inputs, by name. Each may read its own input and those listed before it. */
export type LawConditions<Instance, Inputs> = {
  readonly [Name in keyof Inputs]?: (instance: Instance, inputs: Inputs) => boolean
}

/** The less common parts of a law. */
export interface LawSettings<Instance, Inputs> {
  /** The sides are plain data, such as booleans or elements, and so skip `observe` and `equals`. Default: false. */
  readonly plain?: boolean
  /** The premise. The checker searches for inputs that meet it, and the law is `untested` if it finds none. */
  readonly when?: LawConditions<Instance, Inputs>
  /** Inputs to search for because they are the likeliest to break the law. If none is found, any will do. */
  readonly prefer?: LawConditions<Instance, Inputs>
  /** Whether the law is listed for an instance, as when it is about an optional method. Default: always. */
  readonly applies?: (instance: Instance) => boolean
  /** The most runs that a costly law gets. Default: no limit. */
  readonly maxRuns?: number
}

/** The two sides of a law. They are functions so that each can be run alone, on its own fresh inputs. */
export type LawSides = readonly [left: () => unknown, right: () => unknown]

type Named = Readonly<Record<string, unknown>>

/** A law, as plain data. */
export interface Law<Instance = never> extends LawSettings<Instance, Named> {
  readonly name: string
  readonly equation: string
  readonly inputs: Readonly<Record<string, Input<unknown>>>
  readonly sides: (instance: Instance, inputs: Named, tools: LawTools) => LawSides
}

export const isName = (name: unknown): name is string => typeof name === 'string' && /^[^.]+$/.test(name)

/**
 * States a law for `defineAlgebra`.
 *
 * @example
 * law('commutativity', 'concat(a, b) ≡ concat(b, a)', { a: given.value, b: given.value },
 *   ({ concat }, { a, b }) => [() => concat(a, b), () => concat(b, a)])
 */
export const law = <Instance, Inputs extends Named>(
  name: string,
  equation: string,
  inputs: { readonly [Name in keyof Inputs]: InputLike<Inputs[Name]> },
  sides: (instance: Instance, inputs: NoInfer<Inputs>, tools: LawTools) => LawSides,
  settings: NoInfer<LawSettings<Instance, Inputs>> = {},
): Law<Instance> => {
  if (!isName(name) || typeof equation !== 'string' || !isObject(inputs) || typeof sides !== 'function') {
    throw new TypeError('law takes a name with no dot, an equation, an object of inputs, and a function for the sides')
  }
  checkKeys(`setting of the law ${name}`, settings, ['plain', 'when', 'prefer', 'applies', 'maxRuns'])
  const { plain, when, prefer, applies, maxRuns } = settings
  const stray = Object.keys({ ...when, ...prefer }).find((key) => !Object.hasOwn(inputs, key))
  if (stray !== undefined) throw new TypeError(`The law ${name} has a condition on ${stray}, which is not an input`)
  if (maxRuns !== undefined && !(maxRuns >= 1)) {
    throw new RangeError(`The maxRuns of the law ${name} must be at least 1`)
  }
  const entries = Object.entries<InputLike<unknown>>(inputs)
  const kinds = Object.fromEntries(entries.map(([key, input]) => [key, toInput(input, `The input ${key} of ${name}`)]))
  // The checker draws exactly these inputs, so their types can be forgotten, and laws can share a list.
  return Object.freeze({ name, equation, inputs: kinds, sides, plain, when, prefer, applies, maxRuns }) as Law<Instance>
}
