import type { Alt } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, value } = given

export const alt = defineAlgebra<Alt<Checked>>({
  name: 'Alt',
  parents: ['Functor'],
  methods: ['alt'],
  laws: [
    law(
      'associativity',
      'alt(alt(a, b), c) ≡ alt(a, alt(b, c))',
      { a: value, b: value, c: value },
      ({ alt }, { a, b, c }) => [() => alt(alt(a, b), c), () => alt(a, alt(b, c))],
    ),
    law(
      'distributivity',
      'map(f, alt(a, b)) ≡ alt(map(f, a), map(f, b))',
      { f: fn, a: value, b: value },
      ({ map, alt }, { f, a, b }) => [() => map(f, alt(a, b)), () => alt(map(f, a), map(f, b))],
    ),
  ],
})
