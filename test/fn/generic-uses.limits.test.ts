import { checkGenericUses } from './check-in-time'

test.each([['5.4'], ['6.0'], ['6.0', '--apart']])(
  'the generic uses of every public Fn compile with %s %s',
  async (...args) => {
    const { status, output } = await checkGenericUses(...args)
    expect({ status, output }).toEqual({ status: 0, output: expect.stringMatching(/^\d{3} functions\n$/) })
  },
)
