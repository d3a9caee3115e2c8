import type { Alternative } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, holding, value } = given

const functions = holding(fn)

export const alternative = defineAlgebra<Alternative<Checked>>({
  name: 'Alternative',
  parents: ['Applicative', 'Plus'],
  laws: [
    law('annihilation', 'ap(zero(), a) ≡ zero()', { a: value }, ({ ap, zero }, { a }) => [
      () => ap(zero<(x: unknown) => unknown>(), a),
      () => zero(),
    ]),
    law(
      'distributivity',
      'ap(alt(a, b), c) ≡ alt(ap(a, c), ap(b, c))',
      { a: functions, b: functions, c: value },
      ({ ap, alt }, { a, b, c }) => [() => ap(alt(a, b), c), () => alt(ap(a, c), ap(b, c))],
    ),
  ],
})
