import { wantsColor } from '../host'
import { type BrokenLaw, isBroken, isImpurity, type LawReport, type LawResult } from './result'
import { clip, counted, maxWidth } from './words'

type Paint = (style: keyof typeof styles, text: string) => string

const styles = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 }

const maxDetailed = 3
const maxEchoes = 3
const context = 30

const nameOf = ({ algebra, law }: LawResult): string => `${algebra}.${law}`

/** Long sides are cut to the place where they first differ. */
const clipSides = (left: string, right: string): string[] => {
  let shared = 0
  while (shared < left.length && left[shared] === right[shared]) shared++
  const from = left !== right && shared > maxWidth - context ? shared - context : 0
  return [clip(left, from), clip(right, from)]
}

/** Whether the fault is of a kind that breaks one law after another. */
const isRootCause = ({ fault }: BrokenLaw): boolean => isImpurity(fault) || fault === 'timeout'

const awkwardNote = ({ families }: BrokenLaw): string[] => {
  if (!families) {
    return [
      'It fails only on awkward elements, such as null, NaN, nested values or thenables, and holds for small integers.',
      'If the type is not meant to hold those, narrow the check with `elements: fc.integer({ min: 1 })`.',
    ]
  }
  const names = families.map((family) => `'${family}'`).join(', ')
  return [
    `It fails only on awkward elements of the ${families.length > 1 ? 'families' : 'family'} ${names}.`,
    `If the type is not meant to hold those, leave them out: add \`without: [${names}]\`.`,
  ]
}

const echoNote = (failure: BrokenLaw, others: string): string => {
  if (failure.awkward) return `${failure.families ? 'The same' : 'Awkward'} elements also break ${others}.`
  return failure.hint ? `The same goes for ${others}.` : `The same fault breaks ${others}.`
}

const detail = (failure: BrokenLaw, echoes: readonly BrokenLaw[], paint: Paint): string[] => {
  const { equation, message, hint, printed, awkward, fault } = failure
  const [left, right] = clipSides(printed.left, printed.right)
  const rows = [
    ...Object.entries(printed.inputs).map(([name, text]) => [name, clip(text)]),
    // Sides that agree would only distract from a fault that lies elsewhere.
    ...(isImpurity(fault) && left === right && !('cause' in failure)
      ? []
      : [
          ['left', left],
          ['right', right],
        ]),
  ]
  const width = Math.max(...rows.map(([name = '']) => name.length))
  const others = echoes.length > maxEchoes ? `${echoes.length} more laws` : echoes.map(nameOf).join(', ')
  const notes = [
    ...(hint && message.endsWith(hint) ? [message.slice(0, -hint.length - 1), hint] : [message]),
    ...(awkward ? awkwardNote(failure) : []),
    ...(echoes.length > 0 ? [echoNote(failure, others)] : []),
  ]
  return [
    `${paint('red', '✗')} ${paint('bold', nameOf(failure))}`,
    `  ${equation}`,
    ...rows.map(([name = '', text]) => `    ${paint('dim', `${name.padEnd(width)} =`)} ${text}`),
    ...notes.map((note) => `  ${note}`),
  ]
}

const causeOf = (failure: BrokenLaw): unknown => {
  if (failure.awkward) return `awkward ${failure.families?.join()}`
  return failure.hint ?? (isRootCause(failure) ? failure.message.split(':')[0] : failure)
}

const failures = (broken: readonly BrokenLaw[], paint: Paint): string[][] => {
  const groups = new Map<unknown, BrokenLaw[]>()
  for (const failure of broken) groups.set(causeOf(failure), [...(groups.get(causeOf(failure)) ?? []), failure])
  const shown = [...groups.values()].slice(0, maxDetailed)
  return shown.flatMap(([first, ...echoes]) => (first ? [detail(first, echoes, paint)] : []))
}

const marks = { held: ['green', '✓'], broken: ['red', '✗'], untested: ['yellow', '?'], skipped: ['dim', '-'] } as const

const table = (results: readonly LawResult[], paint: Paint): string[] => {
  const algebras = [...new Set(results.map(({ algebra }) => algebra))]
  const width = Math.max(...algebras.map(({ length }) => length))
  const cell = ({ status, law }: LawResult): string =>
    `${paint(marks[status][0], marks[status][1])} ${law}${status === 'skipped' || status === 'untested' ? ` (${status})` : ''}`
  return algebras.map(
    (name) =>
      `  ${name.padEnd(width)}  ${results
        .filter(({ algebra }) => algebra === name)
        .map(cell)
        .join('  ')}`,
  )
}

const budgetNote = (results: readonly LawResult[]): string[] => {
  const cut = results.filter((result) => result.status === 'held' && result.outOfTime)
  const runs = cut.map((result) => `${nameOf(result)} had ${counted(result.runs, 'run')}`)
  return cut.length > 0 ? [`The \`budget\` of time ran out: ${runs.join(', ')}.`] : []
}

const headline = ({ ok, results, seed }: LawReport, paint: Paint): string => {
  const count = (status: LawResult['status']): number => results.filter((result) => result.status === status).length
  const rest = (['untested', 'skipped'] as const).filter(count).map((status) => `, ${count(status)} ${status}`)
  if (ok) return `${paint('green', `${counted(count('held'), 'law')} held`)}${rest.join('')} (seed ${seed})`
  const verdict =
    count('broken') > 0 ? `${count('broken')} of ${counted(results.length, 'law')} broken` : 'Nothing was checked'
  return `${paint('red', verdict)}${rest.join('')} (seed ${seed})`
}

/**
 * A report as text: the likeliest roots of any failure in full, then a table of every law.
 * It is in colour only when standard output is a terminal and `NO_COLOR` is not set, unless `color` says otherwise.
 */
export const formatReport = (
  report: LawReport,
  { color = wantsColor() }: { readonly color?: boolean } = {},
): string => {
  if (!Array.isArray(report?.results))
    throw new TypeError('formatReport takes the report that checkLaws resolves to: is an `await` missing?')
  const paint: Paint = (style, text) => (color ? `\u001b[${styles[style]}m${text}\u001b[0m` : text)
  const { results, seed, unchecked = [] } = report
  const broken = results.filter(isBroken)
  const notes = [
    ...results.flatMap((result) =>
      result.status === 'untested' ? [`${nameOf(result)} is untested: ${result.reason}.`] : [],
    ),
    ...budgetNote(results),
    ...unchecked.map((note) => `Not checked in full: ${note}.`),
    ...(broken.length > 0
      ? [`Replay with { seed: ${seed}${broken.some(({ replay }) => replay?.budget) ? ', budget: Infinity' : ''} }.`]
      : []),
  ]
  const overview = results.length === broken.length && broken.length === 1 ? [] : table(results, paint)
  const blocks =
    broken.length > 0
      ? [[headline(report, paint)], ...failures(broken, paint), overview]
      : [[headline(report, paint), ...overview]]
  return [...blocks, notes]
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')
}
