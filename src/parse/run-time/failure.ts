// Keeps track of the furthest failure, and puts it into words.
import type { Failure } from '../result'

/** A place is an index into the input. The first pass finds `at`. The second watches that place, for its `names`. */
export interface Furthest {
  readonly at: number
  readonly watched: number
  readonly names: readonly string[]
}

export const nowhere = -1

/** Records that something failed at a place. Its name may be `null`. */
export const noted = (furthest: Furthest, at: number, name: string | null): Furthest => {
  const { watched, names } = furthest
  if (watched === nowhere) return at > furthest.at ? { at, watched, names } : furthest
  if (at !== watched || name === null || names.includes(shown(name))) return furthest
  return { at, watched, names: [...names, shown(name)] }
}

export const shown = (text: string): string =>
  text.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t')

/** The place after the code point that starts at `at`. */
export const afterCodePoint = (input: string, at: number): number =>
  at + ((input.codePointAt(at) ?? 0) > 0xffff ? 2 : 1)

const locate = (input: string, place: number): [line: number, column: number] => {
  let [line, column] = [1, 1]
  for (let at = 0; at < place; at = afterCodePoint(input, at)) {
    column++
    if (input[at] === '\n') [line, column] = [line + 1, 1]
  }
  return [line, column]
}

const listed = (names: readonly string[]): string =>
  names.length === 1 ? `${names[0]}` : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`

const found = (input: string, at: number): string =>
  at === input.length ? 'end of input' : `'${shown(input.slice(at, afterCodePoint(input, at)))}'`

const complaint = (input: string, { at, names }: Furthest): string =>
  names.length === 0 ? `unexpected ${found(input, at)}` : `expected ${listed(names)} but found ${found(input, at)}`

/** The `Failure` for an input. */
export const explained = (input: string, furthest: Furthest): Failure => {
  const [line, column] = locate(input, furthest.at)
  const message = `line ${line}, column ${column}: ${complaint(input, furthest)}`
  return { ok: false, line, column, expected: [...furthest.names], message }
}
