import type { Applicative } from '../classes/applicative'
import type { Monad } from '../classes/monad'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import { abandonOf } from './hints'
import { type Effect, hasShortcut, Shortcut } from './shortcut'

/**
 * Runs `f` on each item in order, and gathers the results, in linear time and memory. Each run of a lazy applicative
 * gets an array of its own.
 */
export const traverseArray = <F extends Types, A, B, E, R, S, T>(
  applicative: Applicative<F>,
  f: (a: A) => Type<F, [T, S, R, E, B]>,
  items: readonly A[],
): Type<F, [T, S, R, E, B[]]> => {
  if (applicative.traverseArray) return applicative.traverseArray(f, items)
  // What follows only passes items, results and leading arguments on, so it is written for one type of each.
  const job = { applicative, f, items, length: items.length } as unknown as Job<F>
  const tree =
    job.length === 0
      ? applicative.of<Tree>([])
      : hasShortcut(applicative)
        ? directly(job, applicative)
        : byHalves(job, 0, job.length)
  return applicative.map(toArray, tree) as unknown as Type<F, [T, S, R, E, B[]]>
}

interface Job<F extends Types> {
  readonly applicative: Applicative<F>
  readonly f: (item: unknown) => Effect<F>
  readonly items: readonly unknown[]
  readonly length: number
}

/** Results are gathered in a tree that is never changed, since an applicative such as Array reuses partial results. */
type Tree = readonly unknown[] | { readonly earlier: Tree; readonly later: Tree }

const single = (result: unknown): Tree => [result]
const couple =
  (first: unknown) =>
  (second: unknown): Tree => [first, second]
const fork =
  (earlier: Tree) =>
  (later: Tree): Tree => ({ earlier, later })

const toArray = (tree: Tree): unknown[] => ('later' in tree ? leaves(tree, []) : tree.slice())

const leaves = (tree: Tree, found: unknown[]): unknown[] => {
  if ('later' in tree) return leaves(tree.later, leaves(tree.earlier, found))
  for (const result of tree) found.push(result)
  return found
}

const stepAt = <F extends Types>({ f, items }: Job<F>, index: number): Effect<F> => f(items[index])

/** Halving nests the effects only log n deep, so a lazy applicative does not overflow the stack when it is run. */
const byHalves = <F extends Types>(job: Job<F>, from: number, to: number): Type<F, [Tree]> => {
  const { applicative } = job
  if (to - from === 1) return applicative.map(single, stepAt(job, from))
  if (to - from === 2) return apTo(job, applicative.map(couple, stepAt(job, from)), stepAt, from + 1, to)
  const middle = from + 2 * Math.ceil((to - from) / 4)
  return apTo(job, applicative.map(fork, byHalves(job, from, middle)), byHalves, middle, to)
}

/** `ap`, with a second operand that is still to be made. If `f` throws there, nobody will read the first. */
const apTo = <F extends Types, A>(
  job: Job<F>,
  waiting: Type<F, [(later: A) => Tree]>,
  make: (job: Job<F>, from: number, to: number) => Type<F, [A]>,
  from: number,
  to: number,
): Type<F, [Tree]> => {
  try {
    return job.applicative.ap(waiting, make(job, from, to))
  } catch (thrown) {
    abandonOf(job.applicative.ap)(waiting)
    throw thrown
  }
}

/** The leading items that have no effect, such as Somes, go straight into one array. */
const directly = <F extends Types>(job: Job<F>, monad: Monad<F>): Type<F, [Tree]> => {
  const shortcut = new Shortcut(monad)
  const earlier = shortcut.answersOfEach(job.f, job.items, job.length)
  if (earlier.length === job.length) return monad.of<Tree>(earlier)
  const head = monad.map(
    (result) => fork(earlier)([result]),
    shortcut.continueWith((result) => monad.of(result)),
  )
  return followedBy(job, head, earlier.length + 1)
}

/** `head`, and then the items from `from` on. For as long as `ap` hands a failure back as it is, nothing is built. */
const followedBy = <F extends Types>(job: Job<F>, head: Type<F, [Tree]>, from: number): Type<F, [Tree]> => {
  const { applicative, length } = job
  if (from === length) return head
  const waiting = applicative.map((earlier) => (result: unknown) => fork(earlier)([result]), head)
  for (let index = from; index < length; index++) {
    const joined = apTo(job, waiting, stepAt, index, length)
    if (Object.is(joined, waiting)) continue
    return index + 1 === length ? joined : apTo(job, applicative.map(fork, joined), byHalves, index + 1, length)
  }
  return applicative.map((): Tree => [], waiting)
}
