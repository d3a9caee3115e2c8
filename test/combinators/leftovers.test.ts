import { join } from 'node:path'
import { outputOf } from '../support/run'

const { rejections, held } = JSON.parse(outputOf(process.execPath, ['--expose-gc', join(__dirname, 'leftovers.mjs')]))

test.each(Object.entries(rejections))('a caught failure leaves no rejection unhandled: %s', (name, outcome) => {
  expect(outcome).toEqual({ caught: name.startsWith('an async') ? 'TypeError' : 'gone', strays: 0 })
})

test.each(Object.entries(held))('%s holds under 2 MB of the 16 that pass through it', (_name, megabytes) => {
  expect(megabytes).toBeLessThan(2)
})
