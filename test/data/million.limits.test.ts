import { join } from 'node:path'
import { outputOf } from '../support/run'

const totals = JSON.parse(outputOf(process.execPath, [join(__dirname, 'million.limits.mjs')]))

test.each(Object.entries(totals))('%s takes 1,000,000 steps', (_name, total) => expect(total).toBe(1_000_000))
