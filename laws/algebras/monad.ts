import type { Monad } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { element, fn, fnTo, value } = given

export const monad = defineAlgebra<Monad<Checked>>({
  name: 'Monad',
  parents: ['Applicative', 'Chain'],
  laws: [
    law('leftIdentity', 'chain(f, of(x)) ≡ f(x)', { f: fnTo(value), x: element }, ({ chain, of }, { f, x }) => [
      () => chain(f, of(x)),
      () => f(x),
    ]),
    law('rightIdentity', 'chain(of, a) ≡ a', { a: value }, ({ chain, of }, { a }) => [() => chain(of, a), () => a]),
    law('derivedMap', 'map(f, a) ≡ chain(x => of(f(x)), a)', { f: fn, a: value }, ({ map, chain, of }, { f, a }) => [
      () => map(f, a),
      () => chain((x) => of(f(x)), a),
    ]),
  ],
})
