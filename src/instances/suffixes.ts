import { lazy } from './lazy'

/** A place in the source. Once it has been read it holds its item and the next place, or `'end'`. */
interface Place<A> {
  readonly index: number
  found?: { readonly item: A; readonly next: Place<A> } | 'end'
}

/**
 * Every suffix of an iterable but the empty one. They share one walk of the source, and an item is kept only while some
 * suffix can reach it. A suffix that is read on after that walk was closed starts another.
 */
export function* suffixes<A>(items: Iterable<A>): Generator<Iterable<A>, void> {
  let shared: Iterator<A> | undefined = items[Symbol.iterator]()

  const read = (place: Place<A>): Place<A>['found'] => {
    if (place.found || !shared) return place.found
    // The walk stays closed if it ends or throws.
    const iterator = shared
    shared = undefined
    const { done, value: item } = iterator.next()
    if (!done) shared = iterator
    return (place.found = done ? 'end' : { item, next: { index: place.index + 1 } })
  }

  /** What `pick` makes of each place from this one on, and of its item. */
  function* from<B>(place: Place<A>, pick: (place: Place<A>, item: A) => B): Generator<B, void> {
    let found = read(place)
    for (; typeof found === 'object'; found = read((place = found.next))) yield pick(place, found.item)
    if (found === 'end') return
    let index = 0
    for (const item of items) if (index++ >= place.index) yield pick({ index: index - 1 }, item)
  }

  try {
    yield* from({ index: 0 }, (place) => lazy(() => from(place, (_, item) => item)))
  } finally {
    const iterator = shared
    shared = undefined
    iterator?.return?.()
  }
}
