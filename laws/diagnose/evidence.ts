import { identityOf } from '../compare/supplied'
import type { Failure } from '../faults/fault-kind'
import type { Call } from '../generate/side-log'
import { print } from '../report/print'
import type { BrokenLaw } from '../report/result'
import type { MaybeAsync } from '../run/maybe-async'
import type { Observer } from '../run/observer'
import { runLaw } from '../run/run'
import { printSide, printSides, viewOf } from '../run/shown'
import type { Side } from '../run/side'

type Evidence = Pick<BrokenLaw, 'inputs' | 'left' | 'right' | 'printed' | 'cause'>

const maxCallsShown = 8
const briefWait = 20

function* observed(observer: Observer, value: unknown, typed: boolean): MaybeAsync<unknown> {
  try {
    return typed ? (yield* observer.observe([value]))[0] : value
  } catch {
    return value
  }
}

/** The text of each generated function, by its identity: the calls that were made of it. */
function* printFunctions(calls: readonly Call[], observer: Observer): MaybeAsync<Map<number | undefined, string>> {
  const tables = new Map<number, Map<string, string>>()
  for (const { id, args, result, typed } of calls) {
    const rows = tables.get(id) ?? new Map<string, string>()
    tables.set(id, rows)
    if (rows.size > maxCallsShown) continue
    const from = args.length === 1 ? print(args[0]) : `(${args.map((arg) => print(arg)).join(', ')})`
    if (!rows.has(from)) rows.set(from, print(yield* observed(observer, result, typed)))
  }
  const text = (rows: Map<string, string>): string =>
    [...rows].map(([from, to], index) => (index < maxCallsShown ? `${from} => ${to}` : '…')).join(', ')
  return new Map([...tables].map(([id, rows]) => [id, `fn(${text(rows)})`]))
}

/** The inputs of a failure, and their text. Values are shown as `observe` sees them. */
function* inputsOf({ outcome, run }: Failure): MaybeAsync<[Record<string, unknown>, Record<string, string>]> {
  const { setup, inputs: chosen } = run
  // This run is only for show, and not worth more long waits.
  const timeout = outcome === 'timeout' ? Math.min(setup.timeout, briefWait) : setup.timeout
  const { logs, observer } = yield* runLaw({ ...setup, timeout }, chosen, 'recorded')
  setup.sampler.startLog('fresh', observer)
  const functions = yield* printFunctions(
    logs.flatMap(({ calls = [] }) => calls),
    observer,
  )
  const inputs: Record<string, unknown> = {}
  const printed: Record<string, string> = {}
  for (const [index, { name, typed }] of setup.inputs.entries()) {
    try {
      inputs[name] = chosen.samples[index]?.make()
      const view = yield* observed(observer, chosen.samples[index]?.make(), typed)
      printed[name] = print(view, (f) => functions.get(identityOf(f)))
    } catch {
      printed[name] = '(`arbitrary` threw)'
    }
  }
  // The functions among the inputs go to the user, who may call them any number of times.
  setup.sampler.startLog('fresh', observer).liftLimit()
  if (setup.observe && setup.observe.length > 1) printed.input ??= String((inputs.input ??= observer.input))
  return [inputs, printed]
}

/** What a report shows of a failure: its inputs and its sides. */
export function* evidenceOf(failure: Failure): MaybeAsync<Evidence> {
  const { outcome, run } = failure
  const { input, secondInput } = run.observer
  const [inputs, printedInputs] = yield* inputsOf(failure)
  const twice = (side: Side): string => {
    const again = secondInput === input ? 'then' : `then with input ${secondInput},`
    return `${printSide(run, side)}, ${again} ${printSide(run, { ...side, views: side.secondViews })}`
  }
  const [left, right] = outcome === 'reuse' ? [twice(run.left), twice(run.right)] : printSides(run)
  return {
    inputs,
    left: viewOf(run, run.left),
    right: viewOf(run, run.right),
    printed: { inputs: printedInputs, left, right },
    ...(run.thrown && outcome !== 'timeout' && { cause: run.thrown.error }),
  }
}
