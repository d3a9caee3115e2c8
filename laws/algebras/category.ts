import type { Category } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { value } = given

export const category = defineAlgebra<Category<Checked<2>>>({
  name: 'Category',
  parents: ['Semigroupoid'],
  methods: ['id'],
  laws: [
    law('leftIdentity', 'compose(id(), a) ≡ a', { a: value }, ({ compose, id }, { a }) => [
      () => compose(id(), a),
      () => a,
    ]),
    law('rightIdentity', 'compose(a, id()) ≡ a', { a: value }, ({ compose, id }, { a }) => [
      () => compose(a, id()),
      () => a,
    ]),
  ],
})
