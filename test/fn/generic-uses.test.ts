import { checkGenericUses } from './check-in-time'

test('every public Fn works in a generic class, a generic interface and an exported generic function', async () => {
  const { status, output } = await checkGenericUses('7')
  expect({ status, output }).toEqual({ status: 0, output: expect.stringMatching(/^\d{3} functions\n$/) })
})
