// How quickly JSON is parsed at run time, and how that grows.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseOrThrow } from 'hkt-land/parse'
import inputs from '../../test/parse/inputs.cjs'
import { race } from '../support/race.js'
import { count, duration, ratio, table } from '../support/table.js'
import { folder } from './compile-time.js'
import { peers } from './json-peers.js'

const grammarUrl = pathToFileURL(join(folder, 'json.js'))

const nesting = (read) => {
  const passes = (depth) => {
    try {
      return Array.isArray(read(inputs.nestedArrays(depth)))
    } catch (error) {
      if (error instanceof RangeError) return false
      throw error
    }
  }
  return count([100, 1000, 10_000, 100_000].findLast(passes))
}

export const speeds = async () => {
  const { json } = await import(grammarUrl)
  const readers = Object.entries({ 'hkt-land': (text) => parseOrThrow(json, text), ...peers })
  const text = inputs.json(100_000)
  const times = await race(
    Object.fromEntries(readers.map(([name, read]) => [name, { run: () => read(text) }])),
    JSON.parse(text),
  )
  table('Parsing json 100000 at run time', [
    ['Parser', 'Time', 'Ours over theirs', 'Deepest nesting, by tens to 100,000'],
    ...readers.map(([name, read]) => [
      name,
      duration(times[name]),
      ratio(times['hkt-land'], times[name]),
      nesting(read),
    ]),
  ])
}

/** In a process of its own, so that the peak of memory is this size's. Every size parses 20 MB in all. */
const measured = (size) => {
  const program = `
    import { readFileSync } from 'node:fs'
    import { parseOrThrow } from 'hkt-land/parse'
    import { json } from '${grammarUrl}'
    const text = readFileSync(0, 'utf8')
    const rounds = ${20_000_000 / size}
    const before = process.resourceUsage().maxRSS
    parseOrThrow(json, text)
    const kilobytes = process.resourceUsage().maxRSS - before
    const timed = (read) => {
      const start = process.cpuUsage()
      for (let round = 0; round < rounds; round++) read()
      const { user, system } = process.cpuUsage(start)
      return (user + system) / 1000 / rounds
    }
    console.log(JSON.stringify([kilobytes, timed(() => parseOrThrow(json, text)), timed(() => JSON.parse(text))]))`
  const options = { cwd: folder, input: inputs.json(size), encoding: 'utf8' }
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], options)
  const [kilobytes, ...times] = JSON.parse(stdout)
  return [`json ${size}`, ...times.map((time) => count((time * 1e6) / size)), `${count(kilobytes / 1000)} MB`]
}

export const growth = () =>
  table('Growth at run time, in nanoseconds of CPU for each character', [
    ['Input', 'hkt-land', 'JSON.parse', 'Our rise in peak memory'],
    ...[100_000, 1_000_000, 10_000_000].map(measured),
  ])
