// Sets of characters, written as in the brackets of a regular expression.

export interface CharSet {
  readonly isNegated: boolean
  /** 1 at the code of each character that is listed. */
  readonly members: Uint8Array
  readonly source: string
}

export const lastAscii = 0x7f

/** The codes of the first and last character of each range that is listed. A lone member is a range of one. */
const rangesIn = (listed: string): [first: number, last: number, isRange: boolean][] =>
  Array.from(listed.matchAll(/(.)(?:-(.))?/gs), ([text, , last]) => [
    text.charCodeAt(0),
    text.charCodeAt(text.length - 1),
    last !== undefined,
  ])

const listedIn = (source: string): string => (source.startsWith('^') ? source.slice(1) : source)

/** What is wrong with a set, if anything. Types know the order of ASCII alone, and may split a character past U+FFFF. */
export const faultInSet = (source: string): string | undefined => {
  if (/[\ud800-\udfff]/.test(source)) return 'has a member past U+FFFF, or half of one'
  if (rangesIn(listedIn(source)).some(([first, last, isRange]) => isRange && (last < first || last > lastAscii)))
    return 'has a range that does not ascend within ASCII'
}

export const readSet = (source: string): CharSet => {
  const ranges = rangesIn(listedIn(source))
  const members = new Uint8Array(ranges.reduce((most, [, last]) => Math.max(most, last), lastAscii) + 1)
  for (const [first, last] of ranges) members.fill(1, first, last + 1)
  return { isNegated: source.startsWith('^'), members, source }
}

export const setName = (set: CharSet): string => `[${set.source}]`

/** Whether the set has the character of that code. */
export const has = (set: CharSet, code: number): boolean =>
  (code < set.members.length && set.members[code] === 1) !== set.isNegated

/** The place after the run of members that starts at `at`. */
export const afterRun = (input: string, at: number, set: CharSet): number => {
  while (at < input.length && has(set, input.charCodeAt(at))) at++
  return at
}
