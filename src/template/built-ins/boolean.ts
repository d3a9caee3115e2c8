import { chooseCase, definerFor } from './define'
import { isBooleanText } from './types'

const define = definerFor<boolean>()

const same = (a: boolean, { value }: { readonly value: boolean }): boolean => a === value
const different = (a: boolean, { value }: { readonly value: boolean }): boolean => a !== value

export const booleanOperations = {
  ...define('boolean', [], { not: (a) => !a }),
  ...define('boolean', [{ key: 'value', type: 'boolean' }], {
    and: (a, { value }) => a && value,
    or: (a, { value }) => a || value,
    nand: (a, { value }) => !(a && value),
    nor: (a, { value }) => !(a || value),
    xor: different,
    xnor: same,
    equals: same,
    notEquals: different,
  }),
  ...define(
    'string',
    { allows: isBooleanText, needs: ['true', 'false'] },
    { select: (a, cases) => chooseCase(cases, `${a}`) },
  ),
}
