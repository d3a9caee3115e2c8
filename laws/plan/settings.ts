import * as fc from 'fast-check'
import { fingerprint } from '../compare/fingerprint'
import { isArray, isObject } from '../compare/shapes'
import {
  type Algebra,
  type AlgebraName,
  algebraNames,
  checkAlgebraList,
  type OptionalAlgebraName,
  optionalAlgebraNames,
} from '../define/algebra'
import { checkKeys, unknownName } from '../define/suggest'
import { type Arbitrary, isSource, type Source } from '../generate/arbitrary'
import { type ElementFamily, elementFamilies } from '../generate/families'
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
  readonly without?: readonly ElementFamily[]
  readonly examples?: readonly unknown[]
  readonly budget?: number
  readonly seed?: number
  readonly timeout: number
}

const defaultTimeout = 2000

const isFunction = (value: unknown): boolean => typeof value === 'function'

const isNames = (value: unknown): boolean => isArray(value) && value.every((name) => typeof name === 'string')

type Rule = readonly [test: (value: unknown) => boolean, expected: string]

const milliseconds: Rule = [(value) => typeof value === 'number' && value > 0, 'a number of milliseconds, above 0']

const rules: Readonly<Record<keyof Settings, Rule>> = {
  arbitrary: [(value) => isSource(value) || isFunction(value), 'a fast-check Arbitrary, or a function that gives one'],
  algebras: [(value) => isArray(value) && value.length > 0, "an array of at least one algebra, such as ['Monad']"],
  observe: [isFunction, 'a function'],
  equals: [isFunction, 'a function'],
  elements: [isSource, 'a fast-check Arbitrary, such as fc.integer()'],
  without: [isNames, "an array of families of elements, such as ['-0']"],
  examples: [isArray, 'an array'],
  skip: [isNames, "an array of names, such as ['Monad.leftIdentity']"],
  runs: [(value) => Number.isSafeInteger(value) && Number(value) >= 1, 'a whole number, at least 1'],
  seed: [Number.isSafeInteger, 'a whole number'],
  timeout: milliseconds,
  budget: milliseconds,
}

/** Options of fast-check's runner that have another name here. */
const counterparts = { numRuns: 'runs', interruptAfterTimeLimit: 'budget', skipAllAfterTimeLimit: 'budget' }

function assertSound(options: unknown): asserts options is Omit<Settings, 'timeout'> & Partial<Settings> {
  if (!isObject(options) || isSource(options)) {
    throw new TypeError('The second argument must be the options, such as { arbitrary: (value) => fc.array(value) }')
  }
  for (const [theirs, ours] of Object.entries(counterparts)) {
    if (Object.hasOwn(options, theirs)) throw new TypeError(`Unknown option: '${theirs}'. Did you mean '${ours}'?`)
  }
  checkKeys('option', options, Object.keys(rules))
  for (const [name, [test, expected]] of Object.entries(rules)) {
    const value = options[name]
    if (test(value) || (value === undefined && name !== 'arbitrary')) continue
    const Failure =
      typeof value === 'number' && ['runs', 'seed', 'timeout', 'budget'].includes(name) ? RangeError : TypeError
    throw new Failure(`The option \`${name}\` must be ${expected}, but it is ${describe(value)}`)
  }
  if (options.algebras) checkAlgebraList(options.algebras, '`algebras`', [...algebraNames, ...optionalAlgebraNames])
}

const checkFamilies = ({ without = [], elements }: Omit<Settings, 'timeout'>): void => {
  const stray = without.find((name) => !elementFamilies.includes(name))
  if (stray !== undefined) throw unknownName('family in `without`', stray, elementFamilies)
  if (elements && without.length > 0) {
    throw new TypeError('`without` leaves out some of the default elements, so it cannot go with `elements`')
  }
}

// fast-check takes any number as a seed, and a report must give one that the option `seed` accepts.
const globalSeed = (): number | undefined => {
  const { seed } = fc.readConfigureGlobal()
  return seed === undefined || Number.isSafeInteger(seed) ? seed : fingerprint(seed)
}

export const readSettings = (options: unknown): Settings => {
  assertSound(options)
  checkFamilies(options)
  const { seed = globalSeed(), timeout = defaultTimeout } = options
  return { ...options, seed, timeout }
}
