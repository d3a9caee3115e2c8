import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root, runTogether } from './support/run'

const folder = join(root, 'examples')
const examples = readdirSync(folder).filter((name) => name.endsWith('.ts'))

// Each example asserts its own results, so one that ends cleanly gave the right ones.
test('every example runs against the built package', () => {
  expect(runTogether(examples.map((name) => join(folder, name)))).toMatchObject({ status: 0 })
})
