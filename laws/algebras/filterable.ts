import * as fc from 'fast-check'
import type { Filterable } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fnTo, value } = given

const predicate = fnTo(fc.boolean())

export const filterable = defineAlgebra<Filterable<Checked>>({
  name: 'Filterable',
  methods: ['filter'],
  higherKinded: true,
  laws: [
    law('identity', 'filter(x => true, a) ≡ a', { a: value }, ({ filter }, { a }) => [
      () => filter(() => true, a),
      () => a,
    ]),
    law(
      'annihilation',
      'filter(x => false, a) ≡ filter(x => false, b)',
      { a: value, b: value },
      ({ filter }, { a, b }) => [() => filter(() => false, a), () => filter(() => false, b)],
    ),
    law(
      'distributivity',
      'filter(x => f(x) && g(x), a) ≡ filter(g, filter(f, a))',
      { f: predicate, g: predicate, a: value },
      ({ filter }, { f, g, a }) => [() => filter((x) => f(x) && g(x), a), () => filter(g, filter(f, a))],
    ),
  ],
})
