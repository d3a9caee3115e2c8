import programs from '../../test/cost/programs.cjs'
import { count, ratio, table } from '../support/table.js'
import { typeCheck } from '../support/type-check.js'

const cells = ({ instantiations, megabytes }) => [count(instantiations), `${count(megabytes)} MB`]
const row = (name, cost, base) => [name, ...cells(cost), ratio(cost.instantiations, base.instantiations)]

const ours = typeCheck(programs.hktLand(200, 0))
const effect = typeCheck(programs.effect(200))
table('Type-checking 200 generic functions', [
  ['Library', 'Instantiations', 'Memory', 'To Effect'],
  row('hkt-land', ours, effect),
  row('@effect/typeclass', effect, effect),
  row('fp-ts, with overloads', typeCheck(programs.fpTs(200, 0)), effect),
])

table('The same, scaled', [
  ['Program', 'Instantiations', 'Memory', 'To the first'],
  row('300 more URIs', typeCheck(programs.hktLand(200, 300)), ours),
  row('2,000 functions', typeCheck(programs.hktLand(2000, 0)), ours),
])

const known = ([name, { hktLand, fpTs }]) => {
  const [own, theirs] = [hktLand, fpTs].map(typeCheck)
  return [name, cells(own).join(', '), cells(theirs).join(', '), ratio(own.instantiations, theirs.instantiations)]
}
table('Type-checking 1,000 calls on a known Either', [
  ['Calls', 'hkt-land', 'fp-ts', 'Ratio'],
  ...Object.entries(programs.known).map(known),
])
