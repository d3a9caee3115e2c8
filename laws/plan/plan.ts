import { fingerprint } from '../compare/fingerprint'
import { type Fields, isReference } from '../compare/shapes'
import type { Algebra } from '../define/algebra'
import { isSource, type Source } from '../generate/arbitrary'
import { silenceWithin, withoutStrayRejections } from '../generate/rejections'
import { arbitraryOf, unshrinkable } from '../generate/sample'
import type { Containers } from '../generate/sampler'
import { describe } from '../report/words'
import { type Choice, chooseLaws } from './choose-laws'
import { readExamples } from './examples'
import {
  adapt,
  builtIns,
  constants,
  forConstructors,
  isComplete,
  knownMethods,
  type Method,
  methodOf,
  methodsOf,
  withAncestors,
} from './instance'
import { readSettings, type Settings } from './settings'

/** A check that is ready to run. Every misuse that can be seen beforehand has been refused. */
export interface Plan extends Omit<Choice, 'algebras'> {
  readonly settings: Settings
  readonly seed: number
  readonly examples: ReadonlyMap<string, readonly Fields[]>
  /** The methods of the algebras that are checked. */
  readonly checkedMethods: readonly string[]
  readonly methods: readonly string[]
  /** The instance with its methods cut off from `this`, as they are when generic code passes them around. */
  readonly detached: Fields
  readonly containers: Containers
  /** How many runs a law gets, which depends on whether it has had to wait. */
  readonly runsOf: (asynchronous: boolean) => number
  /** The first of `empty`, `zero` and `id` that no longer gives what it gave before any law ran. */
  readonly changedConstant: () => string | undefined
}

const asyncRuns = 100

// Many laws give a fault many chances to show itself. Where there are few, each must try harder.
const syncRuns = (laws: number): number => (laws < 6 ? 800 : 300)

// An algebra of the user's own that says nothing, and has no built-in ancestor, may be for either.
const forPlainTypes = (algebra: Algebra): boolean =>
  !forConstructors(algebra) &&
  withAncestors([algebra]).some((one) => one.higherKinded === false || builtIns.includes(one))

const containersOf = (instance: Fields, { arbitrary }: Settings, checked: readonly Algebra[]): Containers => {
  if (isSource(arbitrary)) {
    const needy = checked.find(forConstructors)
    if (!needy) return () => arbitrary
    throw new TypeError(
      `${needy.name} is a class of type constructors, so \`arbitrary\` must be a function, such as (value) => fc.array(value), and not an Arbitrary`,
    )
  }
  // Array's `concat` may be checked alone with the arbitrary that serves its `map`.
  const hasConstructorAlgebra = (algebra: Algebra): boolean => forConstructors(algebra) && isComplete(instance, algebra)
  if (checked.every(forPlainTypes) && !builtIns.some(hasConstructorAlgebra)) {
    throw new TypeError(
      `${checked[0]?.name} is a class of plain types, so \`arbitrary\` must be an Arbitrary, such as fc.integer(), and not a function`,
    )
  }
  const containers: Containers = (first, second): Source => {
    const result = arbitrary(first, second)
    if (isSource(result)) return result
    throw new TypeError(
      `The function \`arbitrary\` must return a fast-check Arbitrary, but it returned ${describe(result)}`,
    )
  }
  const ones = arbitraryOf(() => unshrinkable(() => 1))
  containers(ones, ones)
  return containers
}

const watchConstants = (instance: Fields, checked: readonly Algebra[]): Plan['changedConstant'] => {
  const read = (name: string): number | undefined => {
    try {
      const value = withoutStrayRejections(() => methodOf(instance, name)?.())
      silenceWithin(value)
      return fingerprint(value)
    } catch {
      // The laws will report it.
      return undefined
    }
  }
  const names = methodsOf(checked).filter((name) => constants.includes(name))
  const before = names.map(read)
  return () => names.find((name, index) => read(name) !== before[index])
}

const detach = (method: Method): Method => method.bind(undefined)

// A law may drop the result of one call when another fails, and a dropped rejection would end the process.
const detachQuietly =
  (method: Method): Method =>
  (...args) => {
    const result = method(...args)
    silenceWithin(result)
    return result
  }

export const makePlan = (given: unknown, options: unknown): Plan => {
  if (!isReference(given))
    throw new TypeError(`The instance must be an object of functions, but it is ${describe(given)}`)
  const settings = readSettings(options)
  const { instance, algebras, laws, unchecked, unreached } = chooseLaws(given, settings)
  const methods = [...new Set([...knownMethods, ...methodsOf(algebras)])]
  return {
    settings,
    seed: settings.seed ?? Math.floor(Math.random() * 1e9),
    examples: readExamples(settings.examples ?? [], laws),
    checkedMethods: methodsOf(algebras),
    instance,
    laws,
    unchecked,
    unreached,
    methods,
    detached: adapt(instance, methods, (settings.observe ?? settings.equals) ? detachQuietly : detach),
    containers: containersOf(instance, settings, algebras),
    runsOf: (asynchronous) => settings.runs ?? (asynchronous ? asyncRuns : syncRuns(laws.length)),
    changedConstant: watchConstants(instance, algebras),
  }
}
