import type { Fields } from '../compare/shapes'
import type { Algebra } from '../define/algebra'
import type { Law } from '../define/law'
import { unknownName } from '../define/suggest'
import { isSource } from '../generate/arbitrary'
import { listed } from '../report/words'
import {
  builtIns,
  constants,
  forConstructors,
  isComplete,
  knownMethods,
  methodOf,
  missingMethods,
  optionals,
  withAncestors,
} from './instance'
import type { Settings } from './settings'

export interface PlannedLaw {
  readonly algebra: string
  /** Such as `Monad.leftIdentity`. */
  readonly name: string
  readonly law: Law<Fields>
  readonly skipped: boolean
}

/** What is to be checked of an instance. */
export interface Choice {
  readonly instance: Fields
  /** The algebras that the laws are from. */
  readonly algebras: readonly Algebra[]
  readonly laws: readonly PlannedLaw[]
  /** Says, for each method that makes up no whole algebra, what else the instance would need. */
  readonly unchecked: readonly string[]
  /** Those of the methods that not even one law can be run for. */
  readonly unreached: readonly string[]
}

/** The equation of a built-in law names just the methods that it calls. */
export const methodsCalledBy = ({ equation }: Law): string[] =>
  knownMethods.filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(equation))

const lackOf = (instance: Fields, algebra: Algebra): string | undefined => {
  const missing = missingMethods(instance, algebra)
  if (missing.length === 0) return undefined
  if (algebra.methods.some((name) => methodOf(instance, name))) {
    return `${listed(algebra.methods)} is there, but ${algebra.name} also needs ${listed(missing)}`
  }
  return algebra.methods.length > 0 &&
    missing.every((name) => algebra.methods.includes(name) && instance[name] !== undefined)
    ? `${algebra.name} needs ${listed(missing)} to be a function`
    : undefined
}

const incomplete = (instance: Fields): string[] => [
  ...builtIns.flatMap((algebra) => lackOf(instance, algebra) ?? []),
  ...(methodOf(instance, 'compare') && !methodOf(instance, 'lte') ? ['`compare` is there, but Ord needs `lte`'] : []),
  ...(methodOf(instance, 'traverseArray') && !['map', 'ap', 'of'].every((name) => methodOf(instance, name))
    ? ['`traverseArray` is there, but its law needs `map`, `ap` and `of`']
    : []),
]

/** fp-ts has `empty` as a value. Where that is all that an algebra lacks, its laws can still be checked. */
const withConstantsAsMethods = (instance: Fields): Fields => {
  const values = builtIns
    .filter((algebra) => lackOf(instance, algebra) && algebra.methods.every((name) => constants.includes(name)))
    .flatMap(({ methods }) => methods.filter((name) => !methodOf(instance, name)))
  if (values.length === 0) return instance
  return Object.create(instance, Object.fromEntries(values.map((name) => [name, { value: () => instance[name] }])))
}

const refuseNothingToCheck = (instance: Fields): never => {
  const near = incomplete(instance)
  const problem =
    near.length > 0
      ? `The instance has no whole algebra: ${near.join('; ')}`
      : `The instance has no known method. It needs at least one of ${listed(knownMethods, 'or')}, or its own algebra in \`algebras\``
  throw new TypeError(`${problem}. If it is the values that have the methods, pass \`fromMethods(Class)\``)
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

/** Each built-in algebra that the instance has in whole or in part, cut down to the laws that it has the methods for. */
const detect = (instance: Fields, { arbitrary }: Settings): Algebra[] => {
  const has = (name: string): boolean => methodOf(instance, name) !== undefined
  return builtIns.flatMap((algebra) => {
    if (isComplete(instance, algebra)) return [algebra]
    // An Either has `ap` and `alt`, and rightly breaks the laws of Alternative that call no more than those.
    if (algebra.name === 'Alternative' || !algebra.methods.every(has)) return []
    if (forConstructors(algebra) && isSource(arbitrary)) return []
    const laws = algebra.laws.filter((law) => methodsCalledBy(law).every(has))
    return laws.length > 0 ? [{ ...algebra, laws }] : []
  })
}

const namesIn = ({ name, laws }: Algebra): string[] => [name, ...laws.map((law) => `${name}.${law.name}`)]

const lawsOf = (instance: Fields, { skip = [] }: Settings, algebras: readonly Algebra[]): PlannedLaw[] => {
  const known = skip.length > 0 ? [...algebras, ...builtIns, ...optionals].flatMap(namesIn) : []
  const stray = skip.find((name) => !known.includes(name))
  if (stray !== undefined) throw unknownName('name in `skip`', stray, known)
  return algebras.flatMap(({ name: algebra, laws }) =>
    // The instance has been seen to have the methods that these laws are written for.
    (laws as readonly Law<Fields>[])
      .filter((law) => law.applies?.(instance) ?? true)
      .map((law) => {
        const name = `${algebra}.${law.name}`
        return { algebra, name, law, skipped: skip.includes(algebra) || skip.includes(name) }
      }),
  )
}

export const chooseLaws = (given: Fields, settings: Settings): Choice => {
  if (settings.algebras) {
    const algebras = claim(given, settings.algebras)
    return { instance: given, algebras, laws: lawsOf(given, settings, algebras), unchecked: [], unreached: [] }
  }
  const instance = withConstantsAsMethods(given)
  const algebras = detect(instance, settings)
  if (algebras.length === 0) refuseNothingToCheck(given)
  const laws = lawsOf(instance, settings, algebras)
  const reached = new Set([
    ...laws.flatMap(({ law }) => methodsCalledBy(law)),
    ...builtIns.flatMap(({ name, methods }) => (settings.skip?.includes(name) ? methods : [])),
  ])
  const unreached = knownMethods.filter((name) => methodOf(instance, name) && !reached.has(name))
  return { instance, algebras, laws, unchecked: incomplete(given), unreached }
}
