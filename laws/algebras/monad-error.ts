import type { Monad } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked, CheckedValue } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { element, fnTo, value } = given

// The errors are elements, whichever slot of the type holds them, so the methods are typed for that alone.
interface Instance extends Monad<Checked> {
  readonly raise: (error: unknown) => CheckedValue
  readonly recover: (f: (error: unknown) => CheckedValue, a: CheckedValue) => CheckedValue
}

export const monadError = defineAlgebra<Instance>({
  name: 'MonadError',
  parents: ['Monad'],
  methods: ['raise', 'recover'],
  laws: [
    law('leftZero', 'chain(f, raise(e)) ≡ raise(e)', { f: fnTo(value), e: element }, ({ chain, raise }, { f, e }) => [
      () => chain(f, raise(e)),
      () => raise(e),
    ]),
    law('recovery', 'recover(f, raise(e)) ≡ f(e)', { f: fnTo(value), e: element }, ({ raise, recover }, { f, e }) => [
      () => recover(f, raise(e)),
      () => f(e),
    ]),
    law('success', 'recover(f, of(x)) ≡ of(x)', { f: fnTo(value), x: element }, ({ of, recover }, { f, x }) => [
      () => recover(f, of(x)),
      () => of(x),
    ]),
    law('identity', 'recover(raise, a) ≡ a', { a: value }, ({ raise, recover }, { a }) => [
      () => recover(raise, a),
      () => a,
    ]),
    law(
      'associativity',
      'recover(g, recover(f, a)) ≡ recover(e => recover(g, f(e)), a)',
      { f: fnTo(value), g: fnTo(value), a: value },
      ({ recover }, { f, g, a }) => [() => recover(g, recover(f, a)), () => recover((e) => recover(g, f(e)), a)],
    ),
  ],
})
