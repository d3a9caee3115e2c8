// What follows from which definitions mention which.
import { functionOf, type Binding } from './bindings'
import { cycles, reachable, reversed } from './graph'

/** The definitions and Tartak imports that some code mentions. */
export interface Mentions {
  all: Set<Binding>
  /** Those whose value is surely needed for its own. */
  needed: Set<Binding>
  tailCalls: Set<Binding>
  /** Whether it calls `reduce` or `reduceRight`. */
  folds: boolean
}

export const noMentions = (): Mentions => ({ all: new Set(), needed: new Set(), tailCalls: new Set(), folds: false })

export interface Recursion {
  /** For each recursive definition, those that recurse with it. */
  groups: ReadonlyMap<Binding, ReadonlySet<Binding>>
  /** The definitions that end in a call to their own group. */
  loops: ReadonlySet<Binding>
  /** Those that may be run for each step of a loop or a fold. */
  steps: ReadonlySet<Binding>
  /** Those that lead to recursion, or to a function of another file, and so may never end. */
  mayNotEnd: ReadonlySet<Binding>
  /** The constants that need their own value. */
  circular: Binding[]
  /** The starts, and all that they mention, however indirectly. */
  reachedFrom(starts: Iterable<Binding>): Set<Binding>
}

export const isFunction = (binding: Binding): boolean =>
  (binding.kind === 'definition' || binding.kind === 'import') && functionOf(binding.definition) !== undefined

export const findRecursion = (
  topLevel: readonly Binding[],
  mentionsOf: ReadonlyMap<Binding, Mentions>,
  inSections: Mentions,
): Recursion => {
  const edges = (binding: Binding): Iterable<Binding> => mentionsOf.get(binding)?.all ?? []
  const groups = cycles(topLevel, edges)
  const loops = topLevel.filter((each) =>
    [...(mentionsOf.get(each)?.tailCalls ?? [])].some((callee) => groups.get(each)?.has(callee)),
  )
  const folds = topLevel.filter((each) => mentionsOf.get(each)?.folds)
  const unbounded = topLevel.filter((each) => groups.has(each) || (each.kind === 'import' && isFunction(each)))
  return {
    groups,
    loops: new Set(loops),
    steps: reachable([...loops, ...folds, ...(inSections.folds ? inSections.all : [])], edges),
    mayNotEnd: reachable(unbounded, reversed(topLevel, edges)),
    circular: [...cycles(topLevel, (each) => mentionsOf.get(each)?.needed ?? []).keys()],
    reachedFrom: (starts) => reachable(starts, edges),
  }
}
