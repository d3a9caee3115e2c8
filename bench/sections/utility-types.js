import { join } from 'node:path'
import { root } from '../../scripts/project.js'
import { costsOf } from '../../test/utility-types/costs.cjs'
import libraries from '../../test/utility-types/libraries.cjs'
import { count, table } from '../support/table.js'

const rows = Object.keys(libraries).map((library) => [library, costsOf(library, join(root, 'bench'))])
const columns = Object.keys(rows[0][1])
const shown = (cost) => (typeof cost === 'number' ? count(cost) : cost)

table('Utility types, in instantiations beyond the import', [
  ['Library', ...columns],
  ...rows.map(([library, costs]) => [library, ...columns.map((name) => shown(costs[name]))]),
])
