import type { Setoid } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { CheckedValue } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { value } = given

export const setoid = defineAlgebra<Setoid<CheckedValue>>({
  name: 'Setoid',
  methods: ['equals'],
  laws: [
    law('reflexivity', 'equals(a, a) ≡ true', { a: value }, ({ equals }, { a }) => [() => equals(a, a), () => true], {
      plain: true,
    }),
    law(
      'symmetry',
      'equals(a, b) ≡ equals(b, a)',
      { a: value, b: value },
      ({ equals }, { a, b }) => [() => equals(a, b), () => equals(b, a)],
      { plain: true, prefer: { b: ({ equals }, { a, b }) => equals(a, b) !== equals(b, a) } },
    ),
    law(
      'transitivity',
      'if equals(a, b) and equals(b, c), then equals(a, c) ≡ true',
      { a: value, b: value, c: value },
      ({ equals }, { a, c }) => [() => equals(a, c), () => true],
      {
        plain: true,
        when: { b: ({ equals }, { a, b }) => equals(a, b), c: ({ equals }, { b, c }) => equals(b, c) },
        prefer: { c: ({ equals }, { a, c }) => !equals(a, c) },
      },
    ),
  ],
})
