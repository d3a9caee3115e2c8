// Runs each instance for 1,000,000 steps or items, and prints the totals. A stray rejection would end the process.
import { gen, lift2, traverse } from 'hkt-land'
import { either, exceptT, getOrElse, left, option, optionT, parallelTask, task, validation } from 'hkt-land/data'
import { array, arrayMonoid } from 'hkt-land/instances'

const size = 1_000_000
const ones = new Array(size).fill(1)
const add = (a, b) => a + b
const inside = (value) => getOrElse(() => 'failed', value)

const ways = {
  traverse: (A, of) => A.map((results) => results.length, traverse(array, A)(of, ones)),
  ap: (A, of) => ones.reduce((total, n) => lift2(A)(add, total, of(n)), of(0)),
  gen: (M, of) =>
    gen(M)(function* ($) {
      let total = 0
      for (const n of ones) total += yield* $(of(n))
      return total
    }),
  chain: (M, of) => ones.reduce((total, n) => M.chain((a) => of(a + n), total), of(0)),
  recursion: (M, of) => {
    const from = (n) => (n === size ? of(n) : M.chain(from, of(n + 1)))
    return from(0)
  },
}

const awaited = (of) => (a) => async () => of(a)
const call = (run) => run()
const callAndOpen = (run) => run().then(inside)
const instances = {
  option: [option, 'traverse ap gen chain', option.of, inside],
  either: [either, 'traverse ap gen chain', either.of, inside],
  validation: [validation(arrayMonoid()), 'traverse ap', either.of, inside],
  task: [task, 'traverse gen chain recursion', awaited((a) => a), call],
  parallelTask: [parallelTask(), 'traverse', awaited((a) => a), call],
  'parallelTask, four at a time': [parallelTask({ concurrency: 4 }), 'traverse ap', awaited((a) => a), call],
  'exceptT(task)': [exceptT(task), 'traverse gen chain recursion', awaited(either.of), callAndOpen],
  'optionT(task)': [optionT(task), 'traverse gen recursion', awaited(option.of), callAndOpen],
}

const totals = {}
for (const [name, [instance, tried, of, run]] of Object.entries(instances))
  for (const way of tried.split(' ')) totals[`${name}: ${way}`] = await run(ways[way](instance, of))
totals['validation: every item fails'] = traverse(array, validation(arrayMonoid()))((n) => left([n]), ones).left.length
console.log(JSON.stringify(totals))
