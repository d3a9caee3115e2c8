import type { Semigroupoid } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { value } = given

export const semigroupoid = defineAlgebra<Semigroupoid<Checked<2>>>({
  name: 'Semigroupoid',
  methods: ['compose'],
  higherKinded: true,
  laws: [
    law(
      'associativity',
      'compose(compose(a, b), c) ≡ compose(a, compose(b, c))',
      { a: value, b: value, c: value },
      ({ compose }, { a, b, c }) => [() => compose(compose(a, b), c), () => compose(a, compose(b, c))],
    ),
  ],
})
