// `tartak [paths]`, with `--check`, `--no-tests` and `--dts`.
import { existsSync, rmSync } from 'node:fs'
import type { Emitted } from '../emit/emit'
import { sourceMap } from '../emit/source-map'
import { baseName, type Module } from '../resolve/modules'
import { find, holds, isGenerated, shown, writeWhole } from './disk'
import { counted, reportSystemError } from './report'
import { Sources } from './sources'

export interface BuildOptions {
  check: boolean
  tests: boolean
  dts: boolean
}

const outputPath = (source: string, dts: boolean): string => `${source}${dts ? '.d.ts' : '.ts'}`

const outputsOf = ({ path, text }: Module, { code, pairs }: Emitted, dts: boolean): [path: string, text: string][] => {
  const output = outputPath(path, dts)
  if (!dts) return [[output, code]]
  const map = sourceMap(code, pairs, text, baseName(path), baseName(output))
  return [
    [`${output}.map`, `${JSON.stringify(map)}\n`],
    [output, `${code}//# sourceMappingURL=${encodeURIComponent(baseName(output))}.map\n`],
  ]
}

type Outcome = 'unchanged' | 'written' | 'failed'

const buildFile = (path: string, sources: Sources, { check, dts }: BuildOptions): Outcome => {
  const { module, emitted } = sources.translation(path)
  if (!emitted) return 'failed'
  if (dts && isGenerated(outputPath(path, false)))
    console.error(`${shown(outputPath(path, false))}: warning: TypeScript reads this, and not the .d.ts. Delete it.`)
  const stale = outputsOf(module, emitted, dts).filter(([output, text]) => !holds(output, text))
  for (const [output, text] of stale) {
    if (check) console.error(`${shown(output)}: ${existsSync(output) ? 'stale' : 'missing'} output. Run tartak.`)
    else writeWhole(output, text)
  }
  return stale.length === 0 ? 'unchanged' : check ? 'failed' : 'written'
}

/** Compiles each file, says what came of it, and gives whether all went well. */
export const buildFiles = (paths: readonly string[], sources: Sources, options: BuildOptions): boolean => {
  const counts = { written: 0, unchanged: 0, failed: 0 }
  for (const path of paths) {
    try {
      counts[buildFile(path, sources, options)]++
    } catch (error) {
      reportSystemError(error)
      counts.failed++
    }
  }
  const parts = Object.entries(counts).flatMap(([outcome, count]) => (count > 0 ? `${count} ${outcome}` : []))
  console.log(paths.length > 0 ? `${counted(paths.length, 'file')}: ${parts.join(', ')}.` : 'No .tartak files.')
  return counts.failed === 0
}

/** Removes the output of a source that is gone, unless someone else wrote it. */
export const removeOutput = (source: string, { dts }: BuildOptions): void => {
  const output = outputPath(source, dts)
  if (!isGenerated(output)) return
  rmSync(output)
  if (dts) rmSync(`${output}.map`, { force: true })
  console.log(`Removed ${shown(output)}.`)
}

export const build = (paths: readonly string[], options: BuildOptions): boolean => {
  const { sources, orphans } = find(paths)
  const unwanted = options.check ? orphans : []
  for (const path of unwanted) console.error(`${shown(path)}: orphaned output, whose source is gone. Delete it.`)
  return buildFiles(sources, new Sources(options), options) && unwanted.length === 0
}
