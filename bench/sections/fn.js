import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/project.js'
import { count, ratio, table } from '../support/table.js'
import { typeCheck } from '../support/type-check.js'

const folder = join(root, 'test/fn/workloads')

// Each workload asserts its exact result, so one that compiles gave the right answer.
const [baseline, ...workloads] = readdirSync(folder)
  .sort()
  .map((file) => {
    const text = readFileSync(join(folder, file), 'utf8')
    return {
      name: file.slice(3, -3),
      costs: ['hkt-land/fn', 'hotscript'].map((from) => typeCheck(text.replace('hkt-land/fn', from))),
    }
  })

const net = ({ costs }) =>
  costs.map(({ instantiations }, index) => instantiations - baseline.costs[index].instantiations)
const row = (name, [ours, theirs]) => [name, count(ours), count(theirs), ratio(ours, theirs)]
const totals = workloads.map(net).reduce((sum, each) => sum.map((total, index) => total + each[index]))

table('Type-level functions, in instantiations beyond the import', [
  ['Workload', 'hkt-land/fn', 'hotscript', 'Ratio', 'Memory of each'],
  ...workloads.map((each) => [
    ...row(each.name, net(each)),
    each.costs.map(({ megabytes }) => `${count(megabytes)} MB`).join(', '),
  ]),
  row('Total', totals),
])
