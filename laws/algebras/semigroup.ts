import type { Semigroup } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { CheckedValue } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { value } = given

export const semigroup = defineAlgebra<Semigroup<CheckedValue>>({
  name: 'Semigroup',
  methods: ['concat'],
  laws: [
    law(
      'associativity',
      'concat(concat(a, b), c) ≡ concat(a, concat(b, c))',
      { a: value, b: value, c: value },
      ({ concat }, { a, b, c }) => [() => concat(concat(a, b), c), () => concat(a, concat(b, c))],
    ),
  ],
})
