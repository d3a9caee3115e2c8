import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root, runTogether } from './support/run'

const folder = join(root, 'test/types/programs')

// The type tests compile these. Each checks its own answers, so one that ends cleanly gave the right ones.
test('the programs that higher-kinded types are for give the right answers', () => {
  expect(runTogether(readdirSync(folder).map((name) => join(folder, name)))).toMatchObject({ status: 0 })
})
