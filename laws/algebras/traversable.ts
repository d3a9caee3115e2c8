import * as fc from 'fast-check'
import type { Foldable, Functor } from '../../src/index'
import { defineAlgebra } from '../define/algebra'
import type { Checked } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'
import { collected, composed, identity, morphisms, type Probe, probes } from './support/probes'

const { value, element, fn, fnTo, reducer, fromElements } = given

// The laws range over applicatives that are chosen at run time, so `traverse` is typed for those alone.
export interface TraversableInstance extends Functor<Checked>, Foldable<Checked> {
  readonly traverse: (A: Probe['applicative'], f: (x: unknown) => unknown, a: unknown) => unknown
}

const probe = fc.noBias(fc.constantFrom(...probes))

/** Gives the results for an element. A probe turns them into an effect of its own kind. */
const effectful = fnTo(fromElements((result) => fc.array(result, { maxLength: 2 })))

export const traversable = defineAlgebra<TraversableInstance>({
  name: 'Traversable',
  parents: ['Functor', 'Foldable'],
  methods: ['traverse'],
  laws: [
    law(
      'identity',
      'traverse(A, A.of, a) ≡ A.of(a)',
      { A: probe, a: value },
      ({ traverse }, { A: { applicative: A, run }, a }, { observed }) => [
        () => run(traverse(A, A.of, a), observed),
        () => run(A.of(a), observed),
      ],
      { plain: true },
    ),
    law('derivedMap', 'map(f, a) ≡ traverse(Identity, f, a)', { f: fn, a: value }, ({ map, traverse }, { f, a }) => [
      () => map(f, a),
      () => traverse(identity.applicative, f, a),
    ]),
    law(
      'derivedReduce',
      'reduce(f, x, a) ≡ traverse(Collect, y => [y], a).reduce((acc, y) => f(acc, y), x)',
      { f: reducer, x: element, a: value },
      ({ reduce, traverse }, { f, x, a }) => [
        () => reduce(f, x, a),
        () => collected((A, collect) => traverse(A, collect, a)).reduce((acc, y) => f(acc, y), x),
      ],
      { plain: true },
    ),
    law(
      'naturality',
      't(traverse(A, f, a)) ≡ traverse(B, x => t(f(x)), a)',
      { t: fc.noBias(fc.constantFrom(...morphisms)), f: effectful, a: value },
      ({ traverse }, { t: { from: A, to: B, convert }, f, a }, { observed }) => [
        () => B.run(convert(traverse(A.applicative, (x) => A.lift(x, f(x)), a)), observed),
        () =>
          B.run(
            traverse(B.applicative, (x) => convert(A.lift(x, f(x))), a),
            observed,
          ),
      ],
      { plain: true },
    ),
    law(
      'composition',
      'traverse(Compose(A, B), x => A.map(g, f(x)), a) ≡ A.map(b => traverse(B, g, b), traverse(A, f, a))',
      { A: probe, B: probe, f: effectful, g: effectful, a: value },
      ({ traverse }, { A, B, f, g, a }, { observed }) => {
        const { map } = A.applicative
        const inA = (x: unknown): unknown => A.lift(x, f(x))
        const inB = (x: unknown): unknown => B.lift(x, g(x))
        const run = (nested: unknown): unknown => A.run(nested, (inner) => B.run(inner, observed))
        return [
          () => run(traverse(composed(A, B), (x) => map(inB, inA(x)), a)),
          () => run(map((b) => traverse(B.applicative, inB, b), traverse(A.applicative, inA, a))),
        ]
      },
      { plain: true },
    ),
  ],
})
