import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './support/run'

// Each example asserts its own results, so one that ends cleanly gave the right ones.
const examples = readdirSync(join(root, 'examples')).filter((name) => name.endsWith('.ts'))

test.each(examples)('examples/%s runs against the built package', (name) => {
  expect(run(process.execPath, ['--import', 'tsx', `examples/${name}`])).toMatchObject({ status: 0 })
})
