// Turns a file into text. Line ends stay as they are, so that offsets agree with an editor's.
import { problems, type Problem } from '../diagnostics/catalogue'

// Every JavaScript runtime has these two, but the language's own library does not declare them.
declare const TextDecoder: new (
  encoding: string,
  options: { ignoreBOM: boolean },
) => {
  decode(bytes: Uint8Array): string
}
declare const TextEncoder: new () => { encode(text: string): Uint8Array }

export const largestFile = 10_000_000

export interface Decoded {
  text: string
  /** Why the file cannot be compiled. The text then serves only to show where. */
  problem?: Problem
}

const at = (start: number): { start: number; end: number } => ({ start, end: start + 1 })
const refused = (problem: Problem): Decoded => ({ text: '', problem })
const withoutMark = (text: string): string => text.replace(/^\uFEFF+/, '')
const read = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)

const holds = (bytes: Uint8Array, offset: number, ...wanted: number[]): boolean =>
  wanted.every((byte, index) => bytes[offset + index] === byte)

const fromUtf16 = (bytes: Uint8Array, encoding: string): Decoded => {
  const text = withoutMark(read(bytes, encoding))
  if (bytes.length % 2 === 0) return { text }
  return { text, problem: problems.badEncoding(at(text.length - 1), 'This UTF-16 file ends in half a character.') }
}

/** The decoder puts U+FFFD for a bad byte. One that the file really holds is told apart by its own three bytes. */
const fromUtf8 = (bytes: Uint8Array): Decoded => {
  const whole = read(bytes, 'utf-8')
  const text = withoutMark(whole)
  const encoder = new TextEncoder()
  let offset = 0
  let counted = 0
  for (const { index } of whole.matchAll(/\uFFFD/g)) {
    offset += encoder.encode(whole.slice(counted, index)).length
    counted = index
    if (holds(bytes, offset, 0xef, 0xbf, 0xbd)) continue
    const byte = `0x${bytes[offset]?.toString(16).toUpperCase()}`
    const cause = `The byte ${byte} is not valid UTF-8. The file may be in a legacy encoding such as Windows-1252.`
    return { text, problem: problems.badEncoding(at(index - (whole.length - text.length)), cause) }
  }
  return { text }
}

const fromBytes = (bytes: Uint8Array): Decoded => {
  if (holds(bytes, 0, 0xff, 0xfe, 0, 0) || holds(bytes, 0, 0, 0, 0xfe, 0xff))
    return refused(problems.badEncoding(at(0), 'This file is in UTF-32.'))
  if (holds(bytes, 0, 0xff, 0xfe)) return fromUtf16(bytes, 'utf-16le')
  if (holds(bytes, 0, 0xfe, 0xff)) return fromUtf16(bytes, 'utf-16be')
  if (bytes[0] === 0 || bytes[1] === 0)
    return refused(problems.badEncoding(at(0), 'This file is binary, or is UTF-16 with no byte-order mark.'))
  return fromUtf8(bytes)
}

/** Reads UTF-8 or, by its byte-order mark, UTF-16. */
export const decode = (source: string | Uint8Array): Decoded => {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) return refused(problems.notText(at(0)))
  if (source.length > largestFile) return refused(problems.tooLarge(at(0)))
  return typeof source === 'string' ? { text: withoutMark(source) } : fromBytes(source)
}
