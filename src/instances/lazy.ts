/** An iterable that calls `walk` each time that it is walked. */
export const lazy = <A>(walk: () => Iterator<A>): Iterable<A> => ({ [Symbol.iterator]: walk })

const count = Symbol('count')

/** `lazy`, for a walk that is expected to give this many items. */
export const counted = <A>(items: number, walk: () => Iterator<A>): Iterable<A> =>
  Object.defineProperty(lazy(walk), count, { value: items })

/** How many items to expect of an iterable, if that can be told without walking it. Otherwise `Infinity`. */
export const countOf = (items: Iterable<unknown> & { readonly [count]?: number }): number =>
  Array.isArray(items) ? items.length : items instanceof Set ? items.size : (items[count] ?? Infinity)
