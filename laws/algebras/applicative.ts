import * as fc from 'fast-check'
import type { Applicative } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked, CheckedValue } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { element, fn, fnTo, fromElements, holding, value } = given

// Mostly short, since a list applicative multiplies its results; sometimes long, to reach chunks and trees.
const items = fromElements((item) =>
  fc.oneof(
    { weight: 7, arbitrary: fc.array(item, { maxLength: 4 }) },
    { weight: 1, arbitrary: fc.array(item, { maxLength: 70, size: 'max' }) },
  ),
)

export const applicative = defineAlgebra<Applicative<Checked>>({
  name: 'Applicative',
  parents: ['Apply'],
  methods: ['of'],
  laws: [
    law('identity', 'ap(of(x => x), a) ≡ a', { a: value }, ({ ap, of }, { a }) => [
      () =>
        ap(
          of((x: unknown) => x),
          a,
        ),
      () => a,
    ]),
    law('homomorphism', 'ap(of(f), of(x)) ≡ of(f(x))', { f: fn, x: element }, ({ ap, of }, { f, x }) => [
      () => ap(of(f), of(x)),
      () => of(f(x)),
    ]),
    law(
      'interchange',
      'ap(u, of(x)) ≡ ap(of(f => f(x)), u)',
      { u: holding(fn), x: element },
      ({ ap, of }, { u, x }) => [
        () => ap(u, of(x)),
        () =>
          ap(
            of((f: (x: unknown) => unknown) => f(x)),
            u,
          ),
      ],
    ),
    law('derivedMap', 'map(f, a) ≡ ap(of(f), a)', { f: fn, a: value }, ({ map, ap, of }, { f, a }) => [
      () => map(f, a),
      () => ap(of(f), a),
    ]),
    // It follows from the laws above, and stands in for them where there is no `ap` to run them with.
    law(
      'naturality',
      'map(f, of(x)) ≡ of(f(x))',
      { f: fn, x: element },
      ({ map, of }, { f, x }) => [() => map(f, of(x)), () => of(f(x))],
      { applies: ({ ap }) => typeof ap !== 'function' },
    ),
    law(
      'derivedTraverseArray',
      'items.reduce((acc, x) => ap(map(ys => y => [...ys, y], acc), f(x)), of([])) ≡ traverseArray(f, items)',
      { f: fnTo(value), items },
      ({ map, ap, of, traverseArray }, { f, items }, { step }) => {
        const append = (ys: unknown[]) => (y: unknown) => {
          step()
          return [...ys, y]
        }
        return [
          () => items.reduce<CheckedValue<unknown[]>>((acc, x) => ap(map(append, acc), f(x)), of([])),
          () => traverseArray?.(f, items),
        ]
      },
      { applies: ({ traverseArray }) => traverseArray !== undefined },
    ),
  ],
})
