import type { Contravariant } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, value } = given

export const contravariant = defineAlgebra<Contravariant<Checked>>({
  name: 'Contravariant',
  methods: ['contramap'],
  higherKinded: true,
  laws: [
    law('identity', 'contramap(x => x, a) ≡ a', { a: value }, ({ contramap }, { a }) => [
      () => contramap((x) => x, a),
      () => a,
    ]),
    law(
      'composition',
      'contramap(x => f(g(x)), a) ≡ contramap(g, contramap(f, a))',
      { f: fn, g: fn, a: value },
      ({ contramap }, { f, g, a }) => [() => contramap((x) => f(g(x)), a), () => contramap(g, contramap(f, a))],
    ),
  ],
})
