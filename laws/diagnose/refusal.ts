import { answered, type Failure } from '../faults/fault-kind'
import { maxDraws } from '../generate/round'
import { callingConvention } from '../hints/calling-convention'
import { waysToCompare } from '../hints/ways-to-compare'
import { Misuse } from '../misuse'
import { listed } from '../report/words'
import type { MaybeAsync } from '../run/maybe-async'
import type { Incomparable } from '../run/run'
import type { Setup } from '../run/setup'
import { differencesOf } from '../run/shown'
import { retryOf } from './diagnose'

const maxFieldsNamed = 4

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
  const paths = differencesOf(run).flatMap(({ path, left }) => (path && Object(left) === left ? [`value${path}`] : []))
  if (paths.length > 0) {
    return `${ask} What cannot be seen is in ${listed(paths.slice(0, maxFieldsNamed))}${paths.length > maxFieldsNamed ? ', among others' : ''}.`
  }
  return what === 'a function' && !run.setup.observe
    ? `${ask} For a function, try \`observe: (f, input) => [f(input)]\`.`
    : ask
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
