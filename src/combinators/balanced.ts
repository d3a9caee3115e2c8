/**
 * Values on their way to being joined as a balanced tree: like the digits of a binary counter, at most one subtree of
 * each size, newest first. Joining so keeps the order, nests only log n deep, and copies n log n elements where a left
 * fold copies n². It is never changed, so branches of a computation can share it.
 */
export type Pending<A> = { readonly tree: A; readonly size: number; readonly earlier: Pending<A> } | undefined

type Join<A> = (earlier: A, later: A) => A

export const append = <A>(join: Join<A>, pending: Pending<A>, value: A): Pending<A> => {
  let tree = value
  let size = 1
  let earlier = pending
  for (; earlier?.size === size; earlier = earlier.earlier, size *= 2) tree = join(earlier.tree, tree)
  return { tree, size, earlier }
}

export const finish = <A>(join: Join<A>, empty: () => A, pending: Pending<A>): A => {
  if (!pending) return empty()
  let tree = pending.tree
  for (let rest = pending.earlier; rest; rest = rest.earlier) tree = join(rest.tree, tree)
  return tree
}

export const joinAll = <A>(caller: string, join: Join<A>, empty: () => A, values: Iterable<A>): A => {
  if (typeof values?.[Symbol.iterator] !== 'function')
    throw new TypeError(`${caller}: expected an array or another iterable`)
  let pending: Pending<A>
  for (const value of values) pending = append(join, pending, value)
  return finish(join, empty, pending)
}
