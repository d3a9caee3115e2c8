import { checkGenericUses } from './check-in-time'

const passed = { status: 0, output: expect.stringMatching(/^\d{3} functions\n$/) }

test('every public Fn works in generic code on TypeScript 6.0', async () => {
  expect(await checkGenericUses('6.0', '--brief')).toEqual(passed)
})

test('every public Fn works in generic members on TypeScript 5.4, each in a program of its own', async () => {
  expect(await checkGenericUses('5.4', '--brief', '--apart')).toEqual(passed)
})
