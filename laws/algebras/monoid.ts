import type { Monoid } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { CheckedValue } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { value } = given

export const monoid = defineAlgebra<Monoid<CheckedValue>>({
  name: 'Monoid',
  parents: ['Semigroup'],
  methods: ['empty'],
  laws: [
    law('leftIdentity', 'concat(empty(), a) ≡ a', { a: value }, ({ concat, empty }, { a }) => [
      () => concat(empty(), a),
      () => a,
    ]),
    law('rightIdentity', 'concat(a, empty()) ≡ a', { a: value }, ({ concat, empty }, { a }) => [
      () => concat(a, empty()),
      () => a,
    ]),
  ],
})
