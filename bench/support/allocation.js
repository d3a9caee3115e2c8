// Prints the bytes that a traversal allocates, at each size. The young generation must be too large to be collected.
import { range, sizes, traversals } from './traversals.js'

const run = traversals[process.argv[2]].ways['hkt-land']

const allocated = (items) => {
  for (let warm = 0; warm < 20; warm++) run(items)
  globalThis.gc()
  const before = process.memoryUsage().heapUsed
  run(items)
  return process.memoryUsage().heapUsed - before
}

console.log(JSON.stringify(sizes.map(range).map(allocated)))
