import { lazy } from './lazy'

/** A place in the source, and what was found there once it has been read. */
interface Place<A> {
  readonly index: number
  found?: { readonly item: A; readonly next: Place<A> } | 'end' | { readonly thrown: unknown }
}

/**
 * What `f` makes of each suffix but the empty one. They share one walk of the source, and an item is kept only while
 * some suffix can reach it. A suffix that is read on after that walk was closed starts another.
 */
export function* extendIterable<A, B>(f: (suffix: Iterable<A>) => B, items: Iterable<A>): Generator<B, void> {
  let shared: Iterator<A> | undefined = items[Symbol.iterator]()

  const read = (place: Place<A>) => {
    if (shared && !place.found) {
      try {
        const { done, value: item } = shared.next()
        place.found = done ? 'end' : { item, next: { index: place.index + 1 } }
      } catch (thrown) {
        place.found = { thrown }
      }
      if (place.found === 'end' || 'thrown' in place.found) shared = undefined
    }
    if (typeof place.found === 'object' && 'thrown' in place.found) throw place.found.thrown
    return place.found
  }

  function* suffixAt(place: Place<A>): Generator<A, void> {
    let found = read(place)
    for (; typeof found === 'object'; found = read((place = found.next))) yield found.item
    if (found === 'end') return
    let index = 0
    for (const item of items) if (index++ >= place.index) yield item
  }

  // No place passes through the generator itself: a stale copy in its frame would keep every later item.
  let current: Place<A> = { index: 0 }
  const nextResult = (): [B] | undefined => {
    const place = current
    const found = read(place)
    if (typeof found !== 'object') return undefined
    current = found.next
    return [f(lazy(() => suffixAt(place)))]
  }

  try {
    for (let result = nextResult(); result; result = nextResult()) yield result[0]
  } finally {
    const open = shared
    shared = undefined
    open?.return?.()
  }
}
