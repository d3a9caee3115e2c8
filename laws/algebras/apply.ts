import type { Apply } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { fn, holding, value } = given

const functions = holding(fn)
type Fn = (x: unknown) => unknown
const compose = (f: Fn) => (g: Fn) => (x: unknown) => f(g(x))

export const apply = defineAlgebra<Apply<Checked>>({
  name: 'Apply',
  parents: ['Functor'],
  methods: ['ap'],
  laws: [
    law(
      'composition',
      'ap(ap(map(f => g => x => f(g(x)), a), u), v) ≡ ap(a, ap(u, v))',
      { a: functions, u: functions, v: value },
      ({ map, ap }, { a, u, v }) => [() => ap(ap(map(compose, a), u), v), () => ap(a, ap(u, v))],
    ),
  ],
})
