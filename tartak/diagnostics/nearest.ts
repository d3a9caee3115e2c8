/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
const distance = (a: string, b: string): number => {
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  const at = (row: number[], j: number): number => row[j] ?? Infinity
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const changed = at(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(twoBack, j - 2) + 1 : Infinity
      row.push(Math.min(at(previous, j) + 1, at(row, j - 1) + 1, changed, swapped))
    }
    twoBack = previous
    previous = row
  }
  return at(previous, b.length)
}

const longestName = 60

/** The candidate that `name` is most likely a slip for, if any is close. */
export const nearest = (name: string, candidates: Iterable<string>): string | undefined => {
  if (name.length > longestName) return undefined
  let best: string | undefined
  let limit = Math.min(3, Math.floor(name.length / 3)) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= limit) continue
    const found = distance(name.toLowerCase(), candidate.toLowerCase())
    if (found < limit) [best, limit] = [candidate, found]
  }
  return best
}

/** `nearest` for one file. Each search reads every name, so only the first few are made, to keep compiling linear. */
export const rationedNearest = (): typeof nearest => {
  let left = 25
  return (name, candidates) => (left-- > 0 ? nearest(name, candidates) : undefined)
}
