import { defineAlgebra } from '../define/algebra'
import type { CheckedValue } from '../define/checked'
import type { Input } from '../define/given'
import { law } from '../define/law'
import { drawLong } from '../generate/long-value'
import { identity } from './support/probes'
import type { TraversableInstance } from './traversable'

// More frames than the stack holds, yet few enough for a traversal that copies its results at each step.
const length = 16_000

const long: Input<CheckedValue> = { typed: true, draw: drawLong(length) }

export const stackSafeTraversable = defineAlgebra<TraversableInstance>({
  name: 'StackSafeTraversable',
  parents: ['Traversable'],
  laws: [
    law(
      'stack',
      `size(traverse(Identity, x => x, a)) ≡ size(a), where a has ${length} elements and size = reduce(n => n + 1, 0)`,
      { a: long },
      ({ reduce, traverse }, { a }) => {
        // With Identity, what `traverse` gives is a value of the type.
        const size = (value: unknown): number => reduce((n: number) => n + 1, 0, value as CheckedValue)
        return [() => size(traverse(identity.applicative, (x) => x, a)), () => size(a)]
      },
      { plain: true, maxRuns: 1 },
    ),
  ],
})
