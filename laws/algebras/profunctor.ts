import type { Profunctor } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, value } = given

const same = (x: unknown): unknown => x

export const profunctor = defineAlgebra<Profunctor<Checked<2>>>({
  name: 'Profunctor',
  parents: ['Functor'],
  methods: ['promap'],
  laws: [
    law('identity', 'promap(x => x, x => x, a) ≡ a', { a: value }, ({ promap }, { a }) => [
      () => promap(same, same, a),
      () => a,
    ]),
    law(
      'composition',
      'promap(x => f(g(x)), x => h(i(x)), a) ≡ promap(g, h, promap(f, i, a))',
      { f: fn, g: fn, h: fn, i: fn, a: value },
      ({ promap }, { f, g, h, i, a }) => [
        () =>
          promap(
            (x) => f(g(x)),
            (x) => h(i(x)),
            a,
          ),
        () => promap(g, h, promap(f, i, a)),
      ],
    ),
    law('derivedMap', 'map(f, a) ≡ promap(x => x, f, a)', { f: fn, a: value }, ({ map, promap }, { f, a }) => [
      () => map(f, a),
      () => promap(same, f, a),
    ]),
  ],
})
