import { identityOf } from '../compare/supplied'
import type { Call } from '../generate/monitor'
import { explain } from '../report/explain'
import { print, printError, resolve } from '../report/print'
import type { BrokenLaw } from '../report/result'
import type { Diagnosis } from './diagnose'
import type { Plan } from './plan'
import type { Bench, Side } from './side'
import { type Task, TimedOut } from './task'
import { runTrial } from './trial'

type Evidence = Pick<BrokenLaw, 'fault' | 'message' | 'inputs' | 'left' | 'right' | 'printed' | 'cause'>

const maxCallsShown = 8
const briefWait = 20

/** Shows inputs as `observe` sees them, and generated functions as the calls that the failing run made. */
const inputPrinter = ({ lens }: Bench, calls: ReadonlyMap<number, readonly Call[]>) => {
  function* viewOf(value: unknown, typed: boolean): Task<unknown> {
    try {
      return typed ? (yield* lens.see([value]))[0] : value
    } catch {
      return value
    }
  }
  const tables = new Map<number, string>()
  const show = (value: unknown): string => print(value, (f) => tables.get(identityOf(f) ?? -1))

  return function* (value: unknown, typed: boolean): Task<string> {
    for (const [id, made] of tables.size === 0 ? calls : []) {
      const rows = new Map<string, string>()
      for (const { args, result, typed } of made) {
        const from = args.length === 1 ? print(args[0]) : `(${args.map((arg) => print(arg)).join(', ')})`
        if (!rows.has(from) && rows.size <= maxCallsShown) rows.set(from, print(yield* viewOf(result, typed)))
      }
      const shown = [...rows].map(([from, to], index) => (index < maxCallsShown ? `${from} => ${to}` : '…'))
      tables.set(id, `fn(${shown.join(', ')})`)
    }
    return show(yield* viewOf(value, typed))
  }
}

const seen = ({ data, views }: Side, plain: boolean | undefined): unknown =>
  plain ? resolve(data, views ?? []) : views?.[0]

/** What a report says of a failure: its inputs, its sides and its explanation. */
export function* evidenceOf(plan: Plan, bench: Bench, diagnosis: Diagnosis): Task<Evidence> {
  const { law, lens, supply } = bench
  const { fault, failure, inputs: chosen } = diagnosis
  const calls = new Map<number, Call[]>()
  // What follows is only for show, and not worth more long waits.
  if (fault === 'timeout') lens.patience = Math.min(lens.patience, briefWait)
  supply.monitor.calls = calls
  yield* runTrial(bench, chosen, false)
  supply.monitor.calls = undefined
  const printInput = inputPrinter(bench, calls)
  const inputs: Record<string, unknown> = {}
  const printedInputs: Record<string, string> = {}
  for (const [index, { name, typed }] of bench.inputs.entries()) {
    try {
      inputs[name] = chosen.samples[index]?.make()
      printedInputs[name] = yield* printInput(chosen.samples[index]?.make(), typed)
    } catch {
      printedInputs[name] = '(`arbitrary` threw)'
    }
  }
  if (plan.observe && plan.observe.length > 1) printedInputs.input ??= String((inputs.input ??= chosen.input.make()))

  const printSide = (side: Side): string => {
    if (side.thrown)
      return side.thrown.error instanceof TimedOut ? '(never settled)' : `threw ${printError(side.thrown.error)}`
    if (!side.views) return '(not run)'
    const first = print(seen(side, law.plain))
    if (fault !== 'reuse') return first
    const again = lens.secondInput === lens.input ? 'then' : `then with input ${lens.secondInput},`
    return `${first}, ${again} ${print(seen({ ...side, views: side.secondViews }, law.plain))}`
  }
  const printed = { inputs: printedInputs, left: printSide(failure.left), right: printSide(failure.right) }
  const ignoredElements = fault === 'exception' && typeof plan.arbitrary === 'function' && supply.ignoresElements()
  return {
    fault,
    message: explain(diagnosis, {
      ...printed,
      timeout: plan.timeout,
      observed: Boolean(plan.observe),
      ignoredElements,
    }),
    inputs,
    left: seen(failure.left, law.plain),
    right: seen(failure.right, law.plain),
    printed,
    ...(failure.thrown && fault !== 'timeout' && { cause: failure.thrown.error }),
  }
}
