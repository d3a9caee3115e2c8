import type { Extend } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fnOfValue, value } = given

export const extend = defineAlgebra<Extend<Checked>>({
  name: 'Extend',
  parents: ['Functor'],
  methods: ['extend'],
  laws: [
    law(
      'associativity',
      'extend(f, extend(g, w)) ≡ extend(v => f(extend(g, v)), w)',
      { f: fnOfValue, g: fnOfValue, w: value },
      ({ extend }, { f, g, w }) => [() => extend(f, extend(g, w)), () => extend((v) => f(extend(g, v)), w)],
    ),
  ],
})
