import type { Bifunctor } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, value } = given

const same = (x: unknown): unknown => x

export const bifunctor = defineAlgebra<Bifunctor<Checked<2>>>({
  name: 'Bifunctor',
  parents: ['Functor'],
  methods: ['bimap'],
  laws: [
    law('identity', 'bimap(x => x, x => x, a) ≡ a', { a: value }, ({ bimap }, { a }) => [
      () => bimap(same, same, a),
      () => a,
    ]),
    law(
      'composition',
      'bimap(x => f(g(x)), x => h(i(x)), a) ≡ bimap(f, h, bimap(g, i, a))',
      { f: fn, g: fn, h: fn, i: fn, a: value },
      ({ bimap }, { f, g, h, i, a }) => [
        () =>
          bimap(
            (x) => f(g(x)),
            (x) => h(i(x)),
            a,
          ),
        () => bimap(f, h, bimap(g, i, a)),
      ],
    ),
    law('derivedMap', 'map(f, a) ≡ bimap(x => x, f, a)', { f: fn, a: value }, ({ map, bimap }, { f, a }) => [
      () => map(f, a),
      () => bimap(same, f, a),
    ]),
  ],
})
