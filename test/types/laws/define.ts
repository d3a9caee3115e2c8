import * as fc from 'fast-check'
import type { Monad, Semigroup } from 'hkt-land'
import { type Algebra, type Checked, type CheckedValue, defineAlgebra, given, law } from 'hkt-land/laws'
import { typeOf } from '../exact'

const { value, element, fn, fnTo, holding, fromElements } = given

const typed = defineAlgebra<Monad<Checked>>({
  name: 'Typed',
  parents: ['Monad'],
  laws: [
    law(
      'inputs',
      '',
      { a: value, x: element, k: fnTo(value), u: holding(fn), n: fc.nat(), xs: fromElements((item) => fc.array(item)) },
      ({ chain, of }, { a, x, k, u, n, xs }) => {
        typeOf(a).is<CheckedValue<unknown>>()
        typeOf(x).is<unknown>()
        typeOf(k).is<(x: unknown) => CheckedValue<unknown>>()
        typeOf(u).is<CheckedValue<(x: unknown) => unknown>>()
        typeOf(n).is<number>()
        typeOf(xs).is<unknown[]>()
        typeOf(of(n)).is<CheckedValue<number>>()
        return [() => chain(k, a), () => a]
      },
      { when: { n: (_, { n }) => n > 0 } },
    ),
    // @ts-expect-error these elements are not functions
    law('wrong input', '', { a: value }, ({ ap }, { a }) => [() => ap(a, a), () => a]),
    // @ts-expect-error a Monad has no alt
    law('wrong method', '', { a: value }, ({ alt }, { a }) => [() => alt(a, a), () => a]),
    // @ts-expect-error sides are functions
    law('eager', '', { a: value }, (_, { a }) => [a, a]),
    // @ts-expect-error b is not an input
    law('wrong condition', '', { a: value }, (_, { a }) => [() => a, () => a], { when: { b: () => true } }),
  ],
})
typeOf(typed).is<Algebra<Monad<Checked>>>()

// A law that stands alone names its own instance type.
const idempotence = law('idempotence', '', { a: value }, ({ concat }: Semigroup<CheckedValue>, { a }) => [
  () => concat(a, a),
  () => a,
])
typeOf(defineAlgebra({ name: 'Band', parents: ['Semigroup', typed], laws: [idempotence] })).is<
  Algebra<Semigroup<CheckedValue>>
>()
// @ts-expect-error an unknown parent
defineAlgebra({ name: 'Band', parents: ['Semigrup'], laws: [] })
