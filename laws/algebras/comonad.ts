import type { Comonad } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fnOfValue, value } = given

export const comonad = defineAlgebra<Comonad<Checked>>({
  name: 'Comonad',
  parents: ['Extend'],
  methods: ['extract'],
  laws: [
    law('leftIdentity', 'extend(extract, w) ≡ w', { w: value }, ({ extend, extract }, { w }) => [
      () => extend(extract, w),
      () => w,
    ]),
    law(
      'rightIdentity',
      'extract(extend(f, w)) ≡ f(w)',
      { f: fnOfValue, w: value },
      ({ extend, extract }, { f, w }) => [() => extract(extend(f, w)), () => f(w)],
      { plain: true },
    ),
  ],
})
