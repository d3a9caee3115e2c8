import type { Foldable } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { element, reducer, value } = given

export const foldable = defineAlgebra<Foldable<Checked>>({
  name: 'Foldable',
  methods: ['reduce'],
  higherKinded: true,
  laws: [
    law(
      'reduce',
      'reduce(f, x, a) ≡ reduce((xs, y) => [...xs, y], [], a).reduce((acc, y) => f(acc, y), x)',
      { f: reducer, x: element, a: value },
      ({ reduce }, { f, x, a }) => [
        () => reduce(f, x, a),
        () => reduce<unknown, unknown[]>((xs, y) => [...xs, y], [], a).reduce((acc, y) => f(acc, y), x),
      ],
      { plain: true },
    ),
  ],
})
