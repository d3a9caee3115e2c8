import type { Functor } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, value } = given

export const functor = defineAlgebra<Functor<Checked>>({
  name: 'Functor',
  methods: ['map'],
  higherKinded: true,
  laws: [
    law('identity', 'map(x => x, a) ≡ a', { a: value }, ({ map }, { a }) => [() => map((x) => x, a), () => a]),
    law(
      'composition',
      'map(x => f(g(x)), a) ≡ map(f, map(g, a))',
      { f: fn, g: fn, a: value },
      ({ map }, { f, g, a }) => [() => map((x) => f(g(x)), a), () => map(f, map(g, a))],
    ),
  ],
})
