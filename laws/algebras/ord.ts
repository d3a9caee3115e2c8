import type { Ord } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { CheckedValue } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { value } = given

export const ord = defineAlgebra<Ord<CheckedValue>>({
  name: 'Ord',
  parents: ['Setoid'],
  methods: ['lte'],
  laws: [
    law(
      'totality',
      'lte(a, b) || lte(b, a) ≡ true',
      { a: value, b: value },
      ({ lte }, { a, b }) => [() => lte(a, b) || lte(b, a), () => true],
      { plain: true, prefer: { b: ({ lte }, { a, b }) => !lte(a, b) && !lte(b, a) } },
    ),
    law(
      'antisymmetry',
      'if lte(a, b) and lte(b, a), then equals(a, b) ≡ true',
      { a: value, b: value },
      ({ equals }, { a, b }) => [() => equals(a, b), () => true],
      {
        plain: true,
        when: { b: ({ lte }, { a, b }) => lte(a, b) && lte(b, a) },
        prefer: { b: ({ equals }, { a, b }) => !equals(a, b) },
      },
    ),
    law(
      'transitivity',
      'if lte(a, b) and lte(b, c), then lte(a, c) ≡ true',
      { a: value, b: value, c: value },
      ({ lte }, { a, c }) => [() => lte(a, c), () => true],
      {
        plain: true,
        when: { b: ({ lte }, { a, b }) => lte(a, b), c: ({ lte }, { b, c }) => lte(b, c) },
        prefer: { c: ({ lte }, { a, c }) => !lte(a, c) },
      },
    ),
  ],
})
