import { type Difference, differences } from '../compare/differences'
import { print, printError, printPair, resolve } from '../report/print'
import { TimedOut } from './maybe-async'
import type { Run } from './run'
import type { Side } from './side'

/** A side as it was observed. */
export const viewOf = ({ setup }: Run, { data, views }: Side): unknown =>
  setup.law.plain ? resolve(data, views ?? []) : views?.[0]

export const differencesOf = (run: Run): Difference[] => differences(viewOf(run, run.left), viewOf(run, run.right))

export const printSide = (run: Run, side: Side): string => {
  if (!side.thrown) return side.views ? print(viewOf(run, side)) : '(not run)'
  return side.thrown.error instanceof TimedOut ? '(never settled)' : `threw ${printError(side.thrown.error)}`
}

export const printSides = (run: Run): readonly [left: string, right: string] => {
  const { left, right, thrown } = run
  return thrown ? [printSide(run, left), printSide(run, right)] : printPair(viewOf(run, left), viewOf(run, right))
}
