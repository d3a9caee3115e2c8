import assert from 'node:assert/strict'
import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/project.js'
import { startEditor } from '../../test/editors/editor.cjs'
import { median } from '../support/race.js'
import { duration, table } from '../support/table.js'

const rounds = 21
const name = 'large.tartak'

const tenLines = (index) => `/** The parameters of a route. */
export type parameters${index} = (path: string) =>
  path.split("/").filter((part) => part.startsWith(":")).map((part) => part.slice(1))
type total${index} = (items, sum = 0) => match items {
  [infer first, ...infer rest] -> total${index}(rest, sum + first),
  _ -> sum
}
type value${index} = [parameters${index}("/users/:id/posts/:post"), total${index}([1, 2, ${index}])]
#[test${index}] :{ AssertEqual(value${index}, [["id", "post"], ${index + 3}]) }

`
const text = Array.from({ length: 100 }, (_, index) => tenLines(index)).join('')

const timed = async (action) => {
  const start = performance.now()
  await action()
  return performance.now() - start
}

const measure = async (typescript) => {
  const folder = join(root, 'bench/build/editor')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(join(root, 'node_modules', typescript), join(folder, 'node_modules/typescript'), 'junction')
  const editor = await startEditor(join(root, 'dist/bin/tartak.js'), folder)
  await editor.open(name, text)

  const hover = async (index) => {
    const { contents } = await editor.ask('hover', name, `type v‸alue${index} `)
    assert.ok(contents.value.includes(`[["id", "post"], ${index + 3}]`), contents.value)
  }
  const errorAfter = async (from, to, code) => {
    await editor.edit(name, from, to)
    await editor.diagnostics(name, (found) => found.some((each) => each.code === code))
  }
  const first = await timed(() => hover(99))
  const times = { syntax: [], assertion: [], hover: [] }
  for (let round = 0; round < rounds; round++) {
    times.syntax.push(await timed(() => errorAfter('[1, 2, 50]', '[1, 2, 50 +]', 'TK207')))
    times.assertion.push(await timed(() => errorAfter('50 +]', '50 + 1]', 'TK501')))
    times.hover.push(await timed(() => hover(round)))
    await editor.edit(name, '50 + 1]', '50]')
    await editor.diagnostics(name, (found) => found.length === 0)
  }
  await editor.quit()
  const summary = (each) => `${duration(median(each))} (${duration(Math.max(...each))})`
  return [summary(times.syntax), summary(times.hover), summary(times.assertion), duration(first)]
}

table('The language server on 1,000 lines: the median, and the slowest', [
  ['TypeScript', 'Edit to syntax error', 'Warm hover', 'Edit to failed assertion', 'First hover'],
  ['6.0', ...(await measure('typescript'))],
  ['7', ...(await measure('typescript-7'))],
])
