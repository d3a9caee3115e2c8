// The end of the tour: one short stop at each other part.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { inspect } from 'node:util'
import { gen, traverse } from 'hkt-land'
import { converter, type Conversion } from 'hkt-land/convert'
import { exceptT, task, type Either, type Task } from 'hkt-land/data'
import { toFantasyLand } from 'hkt-land/fantasy-land'
import type { Objects, Pipe, Strings, Tuples } from 'hkt-land/fn'
import { array, nullable } from 'hkt-land/instances'
import { wrap, type Layer } from 'hkt-land/layers'
import { chars, number, parse, parseOrThrow, sepBy } from 'hkt-land/parse'
import { template } from 'hkt-land/template'
import { getPath, type DeepPartial } from 'hkt-land/types'
import { typeOf } from './exact'

const stop = <T>(part: string, what: string, actual: T, expected: NoInfer<T>): void => {
  assert.deepEqual(actual, expected)
  console.log(`${part.padEnd(22)} ${what}\n${''.padEnd(22)} → ${inspect(actual, { breakLength: Infinity })}`)
}

const App = exceptT(task)
const order = (count: number) =>
  gen(App)(function* ($) {
    const stock = yield* $(App.lift(async () => 5))
    if (stock < count) yield* $(App.raise(new RangeError('too few')))
    return stock - count
  })
typeOf(order(2)).is<Task<Either<RangeError, number>>>()
stop('hkt-land/data', 'an asynchronous order of 2 from 5, which may fail', await order(2)(), {
  _tag: 'Right',
  right: 3,
})

const prices = new Map([['tea', 3]])
const basket = traverse(array, nullable)((name: string) => prices.get(name), ['tea', 'tea'])
stop('hkt-land/instances', 'every price, or none', basket, [3, 3])

const wrapped = toFantasyLand(array)([1, 2])['fantasy-land/map'](String)
stop('hkt-land/fantasy-land', 'an instance as methods, for Ramda and Sanctuary', wrapped.value, ['1', '2'])

const patch: DeepPartial<{ server: { host: string; port: number } }> = { server: { port: 80 } }
const port = getPath(patch, 'server', 'port')
typeOf(port).is<number | undefined>()
stop('hkt-land/types', 'a checked path into a DeepPartial', port, 80)

const columns: Pipe<'user_id,first_name', [Strings.Split<','>, Tuples.Map<Strings.CamelCase>]> = ['userId', 'firstName']
typeOf(columns).is<['userId', 'firstName']>()
stop('hkt-land/fn', "the only value of the type that a pipe made of 'user_id,first_name'", columns, [
  'userId',
  'firstName',
])

const addLength: Layer<{ body: string }, Objects.Update<'length', number>, Objects.Omit<'length'>> = (before) => ({
  ...before,
  length: before.body.length,
})
stop('hkt-land/layers', 'middleware that adds a field to the type', wrap({ body: 'hello' }).with(addLength).length, 5)

const version = sepBy(number(chars('0-9')), '.')
const parts = parseOrThrow(version, '1.20.3')
typeOf(parts).is<[1, 20, 3]>()
stop('hkt-land/parse', "'1.20.3', as a value and as a type", parts, [1, 20, 3])
stop(
  '',
  "'1.x', whose error is a type too",
  parse(version, '1.x').message,
  "line 1, column 3: expected [0-9] but found 'x'",
)

const inbox = template("{{name}} has {{n#number|plural(one: '# mail', other: '# mails')}}")
stop(
  'hkt-land/template',
  'values that the compiler read off the source',
  inbox({ name: 'Ada', n: 2 }),
  'Ada has 2 mails',
)

type Length<Unit> = { type: Unit; count: number }
interface Lengths {
  yards: Conversion<Length<'yard'>, Length<'foot'>>
  feet: Conversion<Length<'foot'>, Length<'inch'>>
}
const lengths = converter<Lengths>({
  yards: { from: 'yard', to: 'foot', convert: ({ count }) => ({ type: 'foot', count: count * 3 }) },
  feet: { from: 'foot', to: 'inch', convert: ({ count }) => ({ type: 'inch', count: count * 12 }) },
})
const inches = lengths.to('inch')({ type: 'yard', count: 2 })
stop('hkt-land/convert', 'two yards, by a route that it found', inches, { type: 'inch', count: 72 })

const command = join(dirname(createRequire(import.meta.url).resolve('hkt-land/package.json')), 'dist/bin/tartak.js')
const program = '[1, 2, 3].map((n) => n * n)'
const squares = execFileSync(process.execPath, [command, 'eval', program], { encoding: 'utf8' }).trim()
stop('tartak eval', `${program}, worked out by TypeScript`, squares, '[1, 4, 9]')
