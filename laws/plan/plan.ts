import { fingerprint } from '../compare/fingerprint'
import { type Fields, isReference } from '../compare/shapes'
import type { Algebra } from '../define/algebra'
import type { Law } from '../define/law'
import { unknownName } from '../define/suggest'
import { isSource, type Source } from '../generate/arbitrary'
import { ordinaryElements } from '../generate/elements'
import { arbitraryOf, silence } from '../generate/sample'
import type { Containers } from '../generate/sampler'
import { describe, listed } from '../report/words'
import { adapt, builtIns, type Method, methodOf, methodsOf, missingMethods, withAncestors } from './instance'
import { readSettings, type Settings } from './settings'

export interface PlannedLaw {
  readonly algebra: string
  /** Such as `Monad.leftIdentity`. */
  readonly name: string
  readonly law: Law<Fields>
  readonly skipped: boolean
}

/** A check that is ready to run. Every misuse that can be seen beforehand has been refused. */
export interface Plan extends Settings {
  readonly instance: Fields
  readonly methods: readonly string[]
  /** The instance with its methods cut off from `this`, as they are when generic code passes them around. */
  readonly detached: Fields
  readonly containers: Containers
  readonly laws: readonly PlannedLaw[]
  /** How many runs a law gets, which depends on whether it has had to wait. */
  readonly runsOf: (waited: boolean) => number
  /** Says, for each method that no checked algebra covers, what else the instance would need. */
  readonly unchecked: readonly string[]
  /** The first of `empty`, `zero` and `id` that no longer gives what it gave before any law ran. */
  readonly changedConstant: () => string | undefined
}

const knownMethods = methodsOf(builtIns)
const optionalMethods = ['traverseArray']
const constants = ['empty', 'zero', 'id']

const asyncRuns = 100

// Many laws give a fault many chances to show itself. Where there are few, each must try harder.
const syncRuns = (laws: number): number => (laws < 6 ? 800 : 300)

const isComplete = (instance: Fields, algebra: Algebra): boolean => missingMethods(instance, algebra).length === 0

const lackOf = (instance: Fields, algebra: Algebra): string | undefined => {
  const missing = missingMethods(instance, algebra)
  if (missing.length === 0) return undefined
  if (algebra.methods.some((name) => methodOf(instance, name))) {
    return `${listed(algebra.methods)} is there, but ${algebra.name} also needs ${listed(missing)}`
  }
  // As when `empty` is a value, the way that fp-ts has it.
  return algebra.methods.length > 0 &&
    missing.every((name) => algebra.methods.includes(name) && instance[name] !== undefined)
    ? `${algebra.name} needs ${listed(missing)} to be a function`
    : undefined
}

const incomplete = (instance: Fields): string[] => builtIns.flatMap((algebra) => lackOf(instance, algebra) ?? [])

const detect = (instance: Fields): Algebra[] => {
  const found = builtIns.filter((algebra) => isComplete(instance, algebra))
  if (found.length > 0) return found
  const near = incomplete(instance)
  throw new TypeError(
    near.length > 0
      ? `The instance has no whole algebra: ${near.join('; ')}`
      : `The instance has no known method. It needs at least one of ${listed(knownMethods, 'or')}, or its own algebra in \`algebras\``,
  )
}

const claim = (instance: Fields, claimed: NonNullable<Settings['algebras']>): Algebra[] => {
  const all = withAncestors(claimed)
  // Children come last, and it is they that were asked for.
  for (const algebra of [...all].reverse()) {
    const missing = missingMethods(instance, algebra)
    if (missing.length > 0) {
      const notFunctions = missing.filter((name) => instance[name] !== undefined)
      const problem =
        notFunctions.length > 0
          ? `${listed(notFunctions)} to be a function`
          : `${listed(missing)}, which the instance lacks`
      throw new TypeError(`${algebra.name} needs ${problem}`)
    }
    if (all.some((other) => other !== algebra && other.name === algebra.name)) {
      throw new TypeError(`Two different algebras are named ${algebra.name}`)
    }
  }
  return all
}

const forConstructors = (algebra: Algebra): boolean => withAncestors([algebra]).some(({ higherKinded }) => higherKinded)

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
  const integers = arbitraryOf((seed) => ordinaryElements(seed, 0))
  containers(integers, integers)
  return containers
}

const namesIn = ({ name, laws }: Algebra): string[] => [name, ...laws.map((law) => `${name}.${law.name}`)]

const lawsOf = (instance: Fields, { skip = [] }: Settings, checked: readonly Algebra[]): PlannedLaw[] => {
  const known = skip.length > 0 ? [...checked, ...builtIns].flatMap(namesIn) : []
  const stray = skip.find((name) => !known.includes(name))
  if (stray !== undefined) throw unknownName('name in `skip`', stray, known)
  return checked.flatMap(({ name: algebra, laws }) =>
    // The instance has been seen to have the methods that these laws are written for.
    (laws as readonly Law<Fields>[])
      .filter((law) => law.applies?.(instance) ?? true)
      .map((law) => {
        const name = `${algebra}.${law.name}`
        return { algebra, name, law, skipped: skip.includes(algebra) || skip.includes(name) }
      }),
  )
}

const watchConstants = (instance: Fields, checked: readonly Algebra[]): Plan['changedConstant'] => {
  const read = (name: string): number | undefined => {
    try {
      const value = methodOf(instance, name)?.()
      silence(value)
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
    silence(result)
    return result
  }

export const makePlan = (instance: unknown, options: unknown): Plan => {
  if (!isReference(instance))
    throw new TypeError(`The instance must be an object of functions, but it is ${describe(instance)}`)
  const settings = readSettings(options)
  const checked = settings.algebras ? claim(instance, settings.algebras) : detect(instance)
  const methods = [...new Set([...knownMethods, ...optionalMethods, ...methodsOf(checked)])]
  const laws = lawsOf(instance, settings, checked)
  return {
    ...settings,
    instance,
    methods,
    detached: adapt(instance, methods, (settings.observe ?? settings.equals) ? detachQuietly : detach),
    containers: containersOf(instance, settings, checked),
    laws,
    runsOf: (waited) => settings.runs ?? (waited ? asyncRuns : syncRuns(laws.length)),
    unchecked: settings.algebras ? [] : incomplete(instance),
    changedConstant: watchConstants(instance, checked),
  }
}
