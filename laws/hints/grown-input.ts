import type { Hint } from '../faults/fault-kind'
import { listed } from '../report/words'

export const grownInput: Hint = {
  follows: ['mismatch', 'exception', 'mutation', 'arguments', 'reuse'],
  explain: ({ run: { inputs } }) =>
    inputs.grownWith &&
    `The law held on what \`arbitrary\` gave, and broke on a larger value, built with ${listed(inputs.grownWith)}.`,
}
