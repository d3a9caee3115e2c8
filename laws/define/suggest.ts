import { listed } from '../report/words'

const distance = (a: string, b: string): number => {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < a.length; i++) {
    const above = row
    let left = i + 1
    row = above.map((cost, j) =>
      j === 0 ? left : (left = Math.min(left + 1, cost + 1, (above[j - 1] ?? 0) + (a[i] === b[j - 1] ? 0 : 1))),
    )
  }
  return row[b.length] ?? 0
}

const maxListed = 16

/** The error for an unknown name, with a known one if any is near. `leftIdentity` is near to `Monad.leftIdentity`. */
export const unknownName = (what: string, name: string, known: readonly string[]): TypeError => {
  const away = (candidate: string): number =>
    Math.min(
      ...[candidate, ...candidate.split('.').slice(1)].map((part) => distance(name.toLowerCase(), part.toLowerCase())),
    )
  const [nearest] = known
    .filter((one) => away(one) <= Math.max(name.length > 4 ? 2 : 1, name.length / 3))
    .sort((a, b) => away(a) - away(b))
  const choices = known.length > 0 && known.length <= maxListed ? ` The choices are ${listed(known)}.` : ''
  return new TypeError(
    `Unknown ${what}: '${name}'. ${nearest ? `Did you mean '${nearest}'?` : `It is not supported.${choices}`}`,
  )
}

/** Refuses a key that would otherwise be ignored without a word. */
export const checkKeys = (what: string, object: object, known: readonly string[]): void => {
  const stray = Object.keys(object).find((key) => !known.includes(key))
  if (stray !== undefined) throw unknownName(what, stray, known)
}
