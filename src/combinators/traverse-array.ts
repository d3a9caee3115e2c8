import type { Applicative } from '../classes/applicative'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'

/** Results are gathered in a tree that is never changed, since an applicative such as Array reuses partial results. */
type Tree<B> = readonly [B] | readonly [B, B] | Fork<B>
interface Fork<B> {
  readonly earlier: Tree<B>
  readonly later: Tree<B>
}

const single = <B>(b: B): Tree<B> => [b]
const couple =
  <B>(first: B) =>
  (second: B): Tree<B> => [first, second]
const fork =
  <B>(earlier: Tree<B>) =>
  (later: Tree<B>): Tree<B> => ({ earlier, later })

const leaves = <B>(tree: Tree<B>, found: B[]): B[] => {
  if ('later' in tree) return leaves(tree.later, leaves(tree.earlier, found))
  found.push(tree[0])
  if (tree.length === 2) found.push(tree[1])
  return found
}

/**
 * Runs `f` on each item in order, and gathers the results. Halving the array makes that linear, and nests the effects
 * only log n deep, so a lazy applicative does not overflow the stack when it is run.
 */
export const traverseArray = <F extends Types, A, B, E, R, S, T>(
  applicative: Applicative<F>,
  f: (a: A) => Type<F, [T, S, R, E, B]>,
  items: readonly A[],
): Type<F, [T, S, R, E, B[]]> => {
  if (applicative.traverseArray) return applicative.traverseArray(f, items)
  if (items.length === 0) return applicative.of<B[], E, R, S, T>([])

  // The range is always inside the array; a hole in it is read as `undefined`.
  const effectAt = (index: number): Type<F, [T, S, R, E, B]> => f(items[index] as A)
  const range = (from: number, to: number): Type<F, [T, S, R, E, Tree<B>]> => {
    if (to - from === 1) return applicative.map(single<B>, effectAt(from))
    if (to - from === 2) return applicative.ap(applicative.map(couple<B>, effectAt(from)), effectAt(from + 1))
    const middle = from + 2 * Math.ceil((to - from) / 4)
    return applicative.ap(applicative.map(fork<B>, range(from, middle)), range(middle, to))
  }
  return applicative.map((tree) => leaves(tree, []), range(0, items.length))
}
