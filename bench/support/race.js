import assert from 'node:assert/strict'
import { Bench } from 'tinybench'

const rounds = 9
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** Whether a contender gives the right answer. A stack overflow is a result; a wrong answer stops the benchmark. */
const finishes = async (name, { run, read = (result) => result }, expected) => {
  try {
    assert.deepEqual(read(await run()), expected, `${name} gave a wrong answer`)
    return true
  } catch (error) {
    if (error instanceof RangeError) return false
    throw error
  }
}

/**
 * The median time in milliseconds of each `{ run, read }`, or `undefined` for one that overflows the stack. The
 * contenders take turns in every round. `batch` runs are timed together, where one is too short for the clock.
 */
export const race = async (contenders, expected, { batch = 1, async = false } = {}) => {
  const running = []
  for (const [name, contender] of Object.entries(contenders))
    if (await finishes(name, contender, expected)) running.push({ name, run: contender.run, times: [] })

  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({
      time: 100,
      iterations: 3,
      warmup: round === 0,
      warmupTime: 200,
      warmupIterations: 3,
      throws: true,
    })
    for (const { name, run } of running) bench.add(name, batch === 1 ? run : () => repeated(run, batch), { async })
    await bench.run()
    for (const { name, times } of running) times.push(bench.getTask(name).result.latency.p50 / batch)
  }
  return Object.fromEntries(running.map(({ name, times }) => [name, median(times)]))
}

const repeated = (run, times) => {
  let last
  for (let done = 0; done < times; done++) last = run()
  return last
}
