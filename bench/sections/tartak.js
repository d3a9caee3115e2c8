import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from 'hkt-land/tartak'
import { root } from '../../scripts/project.js'
import budgets from '../../test/tartak/costs.cjs'
import { count, duration, ratio, table } from '../support/table.js'
import { typeCheck } from '../support/type-check.js'

const program = (name) => readFileSync(join(root, 'test/tartak/programs', `${name}.tartak`), 'utf8')

const codeOf = (source) => {
  const { code, diagnostics } = compile(source)
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message)
  return code
}

/** Copies of five of the programs, with their definitions renamed, up to a number of lines. */
const sourceOf = (lines) => {
  const unit = ['route', 'numbers', 'pipeline', 'tokenizer', 'deep'].map(program).join('')
  const names = [...unit.matchAll(/^(?:export )?type (\w+)/gm)].map(([, name]) => name)
  const definitions = new RegExp(`\\b(${names.join('|')})\\b`, 'g')
  const copies = Math.ceil(lines / (unit.split('\n').length - 1))
  return Array.from({ length: copies }, (_, index) => unit.replace(definitions, `$1_${index}`)).join('')
}

const timeOf = (source) => {
  const [started, before] = [performance.now(), process.cpuUsage()]
  codeOf(source)
  const { user, system } = process.cpuUsage(before)
  return { wall: performance.now() - started, cpu: (user + system) / 1000 }
}

const bestOf = (runs, source) => Array.from({ length: runs }, () => timeOf(source)).sort((a, b) => a.wall - b.wall)[0]

const [short, long] = [sourceOf(10_000), sourceOf(100_000)]
const [first, warm, tenfold] = [timeOf(short), bestOf(5, short), bestOf(2, long)]
const row = (name, { wall, cpu }) => [name, duration(wall), duration(cpu), ratio(cpu, warm.cpu)]

table('Compiling Tartak', [
  ['Source', 'Time', 'CPU time', 'CPU time to the second'],
  row('10,000 lines, first run', first),
  row('10,000 lines', warm),
  row('100,000 lines', tenfold),
])

// Each program asserts its results, so one that compiles gave the right ones.
table("Type-checking Tartak's output", [
  ['Program', 'Instantiations', 'Budget'],
  ...Object.entries(budgets).map(([name, most]) => [
    name,
    count(typeCheck(codeOf(program(name))).instantiations),
    count(most),
  ]),
])
