import type { Plus } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, value } = given

export const plus = defineAlgebra<Plus<Checked>>({
  name: 'Plus',
  parents: ['Alt'],
  methods: ['zero'],
  laws: [
    law('leftIdentity', 'alt(zero(), a) ≡ a', { a: value }, ({ alt, zero }, { a }) => [() => alt(zero(), a), () => a]),
    law('rightIdentity', 'alt(a, zero()) ≡ a', { a: value }, ({ alt, zero }, { a }) => [() => alt(a, zero()), () => a]),
    law('annihilation', 'map(f, zero()) ≡ zero()', { f: fn }, ({ map, zero }, { f }) => [
      () => map(f, zero()),
      () => zero(),
    ]),
  ],
})
