import type { Group } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { CheckedValue } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { value } = given

export const group = defineAlgebra<Group<CheckedValue>>({
  name: 'Group',
  parents: ['Monoid'],
  methods: ['invert'],
  laws: [
    law('leftInverse', 'concat(invert(a), a) ≡ empty()', { a: value }, ({ concat, empty, invert }, { a }) => [
      () => concat(invert(a), a),
      () => empty(),
    ]),
    law('rightInverse', 'concat(a, invert(a)) ≡ empty()', { a: value }, ({ concat, empty, invert }, { a }) => [
      () => concat(a, invert(a)),
      () => empty(),
    ]),
  ],
})
