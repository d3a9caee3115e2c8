import { converter } from 'hkt-land/convert'
import bundle from '../../test/cost/bundle.cjs'
import workload from '../../test/convert/workload.cjs'
import { race } from '../support/race.js'
import { count, duration, table } from '../support/table.js'
import { typeCheck } from '../support/type-check.js'

const range = (length) => Array.from({ length }, (_, index) => index)
const step = (from, to) => ({ from, to, convert: ({ steps }) => ({ type: to, steps: steps + 1 }) })
const start = { type: 0, steps: 0 }

const toEnd = converter({ ...range(100).map((from) => step(from, from + 1)) }).to(100)
const fullyLinked = { ...range(10).flatMap((from) => range(10).flatMap((to) => (from === to ? [] : step(from, to)))) }
const timed = async (run, expected) => duration((await race({ ours: { run } }, expected, { batch: 10 })).ours)

table('Conversions: running', [
  ['Task', 'Time'],
  ['Convert along a chain of 100', await timed(() => toEnd(start), { type: 100, steps: 100 })],
  [
    'Make a converter of 10 fully linked types, and convert once',
    await timed(() => converter(fullyLinked).to(9)(start), { type: 9, steps: 1 }),
  ],
])

const checked = (program) => count(typeCheck(program).instantiations)

table('Conversions: checking and size', [
  ['Measure', 'Figure'],
  ['Instantiations, a chain of 100', checked(workload.chain(100))],
  ['Instantiations, 200 conversions', checked(workload.twoHundred)],
  ['The same, given an object literal', checked(workload.withLiteral)],
  ['The same, with 21 targets', checked(workload.manyTargets)],
  ['Instantiations, a chain of 900', checked(workload.chain(900))],
  ['Minified bytes of converter', count(bundle(`export { converter } from 'hkt-land/convert'`).bytes)],
])
