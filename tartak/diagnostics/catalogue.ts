// Every error and warning that Tartak gives. A code keeps its meaning for ever.
import type { Span } from '../syntax/tree'

/** An error or a warning, before it is given a file, a line and a frame. */
export interface Problem extends Span {
  code: string
  severity: 'error' | 'warning'
  message: string
}

const entry =
  (severity: Problem['severity']) =>
  <Details extends unknown[]>(code: string, text: (...details: Details) => string) =>
  ({ start, end }: Span, ...details: Details): Problem => ({ code, severity, message: text(...details), start, end })

const error = entry('error')
const warning = entry('warning')

const andThen = (sentence: string | undefined): string => (sentence ? ` ${sentence}` : '')
const didYouMean = (name: string | undefined): string => andThen(name && `Did you mean \`${name}\`?`)

const suspect = (names: readonly string[]): string =>
  names.length === 0 ? '' : ` Check that the recursion of ${names.map((name) => `\`${name}\``).join(', ')} ends.`

export const problems = {
  // Reading a file
  notText: error('TK101', () => 'The source must be a string or a Uint8Array.'),
  tooLarge: error('TK102', () => 'This file is over 10 MB, which is the limit. Split it into several files.'),
  badEncoding: error('TK103', (cause: string) => `${cause} Save the file as UTF-8.`),

  // Syntax
  strayCharacter: error(
    'TK201',
    (character: string, advice?: string) => `Unexpected character ${character}.${andThen(advice)}`,
  ),
  curlyQuote: error('TK202', (quote: string) => `${quote} is a curly quote. Write strings in straight quotes: " or '.`),
  oddSpace: error('TK203', (kind: string, point: string) => `This is ${kind} (${point}). Use an ordinary space.`),
  unclosed: error('TK204', (what: string, closer: string) => `This ${what} is never closed. End it with ${closer}.`),
  badEscape: error('TK205', (text: string) => `\`${text}\` is not a valid escape. For a backslash, write \`\\\\\`.`),
  badNumber: error('TK206', (text: string) => `\`${text}\` is not a number. Write plain digits, as in 1000 or 0.5.`),
  expected: error(
    'TK207',
    (wanted: string, found: string, advice?: string) => `Expected ${wanted}, but found ${found}.${andThen(advice)}`,
  ),
  tooDeep: error(
    'TK208',
    () => 'This is nested more than 500 levels deep; each link of a chain is a level. Move a part to a definition.',
  ),
  surprisingOrder: warning(
    'TK209',
    (first: string, second: string) =>
      `Here \`${first}\` is applied before \`${second}\`, unlike in JavaScript. Add parentheses to say which you mean.`,
  ),

  // Names
  duplicate: error('TK301', (name: string, why?: string) => `\`${name}\` is already defined.${andThen(why)}`),
  unknownName: warning(
    'TK302',
    (name: string, near?: string) =>
      `\`${name}\` is not defined here, so it is left to TypeScript to find.${didYouMean(near)}`,
  ),
  reservedName: error('TK303', (name: string) => `\`${name}\` is not defined, and is not a type in TypeScript either.`),
  unknownMethod: error('TK304', (name: string, near?: string) => `There is no method \`${name}\`.${didYouMean(near)}`),
  argumentCount: error(
    'TK305',
    (signature: string, wanted: string, given: number) => `\`${signature}\` takes ${wanted}, but got ${given}.`,
  ),
  outsidePattern: error('TK306', (word: string) => `\`${word}\` can only be used in a pattern of a \`match\`.`),
  duplicateKey: error('TK307', (key: string) => `The key ${key} is given twice.`),
  itemAfterOptional: error('TK308', () => 'A required item cannot follow an optional one.'),
  uselessDefault: warning(
    'TK309',
    (name: string) => `\`${name}\` must always be given, because a required parameter follows it.`,
  ),
  circularConstant: error(
    'TK310',
    (name: string) =>
      `\`${name}\` needs its own value. A constant can mention itself only in a tuple, array or object.`,
  ),

  // Imports
  missingModule: error('TK401', (path: string) => `Cannot find "${path}".`),
  missingExport: error(
    'TK402',
    (name: string, path: string, near?: string) => `"${path}" does not export \`${name}\`.${didYouMean(near)}`,
  ),
  notExported: error(
    'TK403',
    (name: string, path: string) => `"${path}" defines \`${name}\`, but does not export it. Add \`export\` there.`,
  ),
  importCycle: error('TK404', (files: readonly string[]) => `This import makes a cycle: ${files.join(' -> ')}.`),
  brokenImport: error('TK405', (path: string) => `This cannot be imported until the errors in "${path}" are fixed.`),

  // Running
  failedAssertion: error(
    'TK501',
    (expected: string, actual: string) => `Assertion failed.\n  expected: ${expected}\n  actual:   ${actual}`,
  ),
  stopped: error('TK502', (cause: string, loops: readonly string[]) => `${cause}${suspect(loops)}`),
  fromTypeScript: (span: Span, code: number, message: string): Problem => error(`TS${code}`, () => message)(span),
  gaveUp: (span: Span, code: number, loops: readonly string[]): Problem =>
    error(
      `TS${code}`,
      () => `TypeScript gave up: this recurses too deeply, or is an endless loop.${suspect(loops)}`,
    )(span),
}

export const isError = ({ severity }: Pick<Problem, 'severity'>): boolean => severity === 'error'
