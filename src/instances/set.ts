import type { Monoid } from '../classes/monoid'
import type { Ord } from '../classes/ord'
import type { Setoid } from '../classes/setoid'
import { compare } from '../combinators/ord'

/** Equality of Sets: the same members, as `has` finds them, in any order. */
export const setSetoid = <A>(): Setoid<ReadonlySet<A>> => ({
  equals: (a, b) => a.size === b.size && [...a].every((member) => b.has(member)),
})

/** Equality and order of Sets, from those of their members: sorted, they compare as words do. */
export const setOrd = <A>(members: Ord<A>): Ord<ReadonlySet<A>> => {
  const byMember = compare(members)
  // Boxed, because `sort` puts `undefined` last without asking.
  const sorted = (set: ReadonlySet<A>): [A][] => Array.from(set, (a): [A] => [a]).sort(([a], [b]) => byMember(a, b))
  const bySet = (first: ReadonlySet<A>, second: ReadonlySet<A>): number => {
    const others = sorted(second)
    for (const [index, [a]] of sorted(first).entries()) {
      const other = others[index]
      const order = other ? byMember(a, other[0]) : 1
      if (order !== 0) return order
    }
    return first.size - second.size
  }
  return { equals: (a, b) => bySet(a, b) === 0, lte: (a, b) => bySet(a, b) <= 0 }
}

/** Sets under union. */
export const setUnion = <A>(): Monoid<Set<A>> => ({ concat: (a, b) => new Set([...a, ...b]), empty: () => new Set() })
