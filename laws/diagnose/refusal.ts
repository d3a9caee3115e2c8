import { isObject, isReference } from '../compare/shapes'
import { answered, type Failure } from '../faults/fault-kind'
import { maxDraws } from '../generate/round'
import { callingConvention } from '../hints/calling-convention'
import { waysToCompare } from '../hints/ways-to-compare'
import { Misuse } from '../misuse'
import { listed } from '../report/words'
import type { MaybeAsync } from '../run/maybe-async'
import type { Incomparable, Run } from '../run/run'
import type { Setup } from '../run/setup'
import { differencesOf, viewOf } from '../run/shown'
import { retryOf } from './diagnose'

const maxFieldsNamed = 4

/** The fields in which the sides hold what cannot be compared. If the sides are of two kinds, those with functions. */
const hiddenPlaces = (run: Run): string[] => {
  const inner = differencesOf(run).filter(({ path, left }) => path !== '' && isReference(left))
  if (inner.length > 0) return inner.map(({ path }) => `value${path}`)
  const view = viewOf(run, run.left)
  if (!isObject(view)) return []
  return Object.keys(view).flatMap((key) => (typeof view[key] === 'function' ? [`value.${key}`] : []))
}

function* advice({ what, run }: Incomparable): MaybeAsync<string> {
  const failure: Failure = { outcome: 'mismatch', run, symptom: what }
  const retry = retryOf(failure)
  const miscalled = yield* answered(callingConvention.explain(failure, retry))
  if (miscalled) return miscalled

  const ask = run.setup.observe
    ? 'Make `observe` return plain data all the way down, or give `equals`.'
    : 'Give `observe`, to turn a value into plain data or a promise of it.'
  const ways = yield* waysToCompare(run)
  // An observer also lets a report show what a value holds.
  for (const { text, options } of ways.sort((a, b) => Number('equals' in a.options) - Number('equals' in b.options))) {
    const outcome = yield* retry(options)
    if (outcome === 'held' || outcome === 'mismatch') return `${ask} These values can be compared with \`${text}\`.`
  }
  const paths = hiddenPlaces(run)
  if (paths.length > 0) {
    const named = `${listed(paths.slice(0, maxFieldsNamed))}${paths.length > maxFieldsNamed ? ', among others' : ''}`
    return `${ask} What cannot be seen is in ${named}.`
  }
  const isFunction = !run.setup.observe && typeof run.left.values?.[0] === 'function'
  return isFunction ? `${ask} For a function, try \`observe: (f, input) => [f(input)]\`.` : ask
}

/** Adds advice to the default equality's refusal. */
export function* refuseIncomparable(error: Incomparable): MaybeAsync<never> {
  throw new Misuse(`${error.message} ${yield* advice(error)}`)
}

export const refuseUnsatisfiable = ({ name, plan }: Setup): never => {
  const aboutElements =
    ' The generators that `arbitrary` is given must not be filtered: for some laws they give only functions. ' +
    'Choose the elements with `elements` or `without`.'
  throw new Misuse(
    `An arbitrary gave no value for ${name} from ${maxDraws} random numbers. It may have a filter that nothing passes, ` +
      `or ask for more distinct items than there are.${typeof plan.settings.arbitrary === 'function' ? aboutElements : ''}`,
  )
}
