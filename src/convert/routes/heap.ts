export interface Heap<Item> {
  add(item: Item): void
  /** Removes and gives the first item, or `undefined` if there is none. */
  take(): Item | undefined
}

/** A priority queue, as a binary heap: the item at `i` precedes those at `2i + 1` and `2i + 2`. */
export const heapOf = <Item extends object>(precedes: (a: Item, b: Item) => boolean): Heap<Item> => {
  const items: Item[] = []

  /** Swaps an item with its parent if it precedes it, and tells whether it did. */
  const raise = (at: number): boolean => {
    const above = (at - 1) >> 1
    const [child, parent] = [items[at], items[above]]
    if (!child || !parent || !precedes(child, parent)) return false
    items[above] = child
    items[at] = parent
    return true
  }

  const firstChild = (at: number): number => {
    const [left, right] = [items[2 * at + 1], items[2 * at + 2]]
    return 2 * at + (left && right && precedes(right, left) ? 2 : 1)
  }

  return {
    add: (item) => {
      for (let at = items.push(item) - 1; at > 0 && raise(at);) at = (at - 1) >> 1
    },
    take: () => {
      const [first] = items
      const last = items.pop()
      if (last && items.length > 0) {
        items[0] = last
        for (let at = firstChild(0); raise(at);) at = firstChild(at)
      }
      return first
    },
  }
}
