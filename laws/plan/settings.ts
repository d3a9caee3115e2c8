import { isArray, isObject } from '../compare/shapes'
import {
  type Algebra,
  type AlgebraName,
  algebraNames,
  checkAlgebraList,
  type OptionalAlgebraName,
  optionalAlgebraNames,
} from '../define/algebra'
import { checkKeys } from '../define/suggest'
import { type Arbitrary, isSource, type Source } from '../generate/arbitrary'
import { describe } from '../report/words'

/** The options of a check, once they are known to be sound. */
export interface Settings {
  readonly arbitrary: Source | ((first: Arbitrary<unknown>, second: Arbitrary<unknown>) => unknown)
  readonly algebras?: readonly (AlgebraName | OptionalAlgebraName | Algebra)[]
  readonly observe?: (value: unknown, input: number) => unknown
  readonly equals?: (a: unknown, b: unknown) => unknown
  readonly elements?: Source
  readonly skip?: readonly string[]
  readonly runs?: number
  readonly seed: number
  readonly timeout: number
}

const defaultTimeout = 2000

const isFunction = (value: unknown): boolean => typeof value === 'function'

type Rule = readonly [test: (value: unknown) => boolean, expected: string]

const rules: Readonly<Record<keyof Settings, Rule>> = {
  arbitrary: [(value) => isSource(value) || isFunction(value), 'a fast-check Arbitrary, or a function that gives one'],
  algebras: [(value) => isArray(value) && value.length > 0, "an array of at least one algebra, such as ['Monad']"],
  observe: [isFunction, 'a function'],
  equals: [isFunction, 'a function'],
  elements: [isSource, 'a fast-check Arbitrary, such as fc.integer()'],
  skip: [
    (value) => isArray(value) && value.every((name) => typeof name === 'string'),
    "an array of names, such as ['Monad.leftIdentity']",
  ],
  runs: [(value) => Number.isSafeInteger(value) && Number(value) >= 1, 'a whole number, at least 1'],
  seed: [Number.isSafeInteger, 'a whole number'],
  timeout: [(value) => typeof value === 'number' && value > 0, 'a number of milliseconds, above 0'],
}

function assertSound(options: unknown): asserts options is Omit<Settings, 'seed' | 'timeout'> & Partial<Settings> {
  if (!isObject(options) || isSource(options)) {
    throw new TypeError('The second argument must be the options, such as { arbitrary: (value) => fc.array(value) }')
  }
  checkKeys('option', options, Object.keys(rules))
  for (const [name, [test, expected]] of Object.entries(rules)) {
    const value = options[name]
    if (test(value) || (value === undefined && name !== 'arbitrary')) continue
    const Failure = typeof value === 'number' && ['runs', 'seed', 'timeout'].includes(name) ? RangeError : TypeError
    throw new Failure(`The option \`${name}\` must be ${expected}, but it is ${describe(value)}`)
  }
  if (options.algebras) checkAlgebraList(options.algebras, '`algebras`', [...algebraNames, ...optionalAlgebraNames])
}

export const readSettings = (options: unknown): Settings => {
  assertSound(options)
  const { seed = Math.floor(Math.random() * 1e9), timeout = defaultTimeout } = options
  return { ...options, seed, timeout }
}
