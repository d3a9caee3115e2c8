import type { Chain } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, fnTo, holding, value } = given

export const chain = defineAlgebra<Chain<Checked>>({
  name: 'Chain',
  parents: ['Apply'],
  methods: ['chain'],
  laws: [
    law(
      'associativity',
      'chain(g, chain(f, a)) ≡ chain(x => chain(g, f(x)), a)',
      { f: fnTo(value), g: fnTo(value), a: value },
      ({ chain }, { f, g, a }) => [() => chain(g, chain(f, a)), () => chain((x) => chain(g, f(x)), a)],
    ),
    law(
      'derivedAp',
      'ap(u, a) ≡ chain(f => map(f, a), u)',
      { u: holding(fn), a: value },
      ({ map, ap, chain }, { u, a }) => [() => ap(u, a), () => chain((f) => map(f, a), u)],
    ),
  ],
})
