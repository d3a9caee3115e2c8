// A class of your own, MonadWriter, with its laws: checked on a lawful instance, and on one with a common slip.
import assert from 'node:assert/strict'
import * as fc from 'fast-check'
import type { Monad, Type, TypeLambda, TypeParams, Types } from 'hkt-land'
import { type Arbitrary, type Checked, checkLaws, defineAlgebra, formatReport, given, law } from 'hkt-land/laws'

/** A Monad that can write lines to a log, and read back what a step wrote. */
interface MonadWriter<F extends Types> extends Monad<F> {
  readonly tell: (lines: readonly string[]) => Type<F, [void]>
  readonly written: <A>(fa: Type<F, [A]>) => Type<F, [readonly string[]]>
}

const lines = fc.array(fc.string())

const monadWriter = defineAlgebra<MonadWriter<Checked>>({
  name: 'MonadWriter',
  parents: ['Monad'],
  methods: ['tell', 'written'],
  laws: [
    law(
      'tellTwice',
      'chain(() => tell(b), tell(a)) ≡ tell([...a, ...b])',
      { a: lines, b: lines },
      ({ chain, tell }, { a, b }) => [() => chain(() => tell(b), tell(a)), () => tell([...a, ...b])],
    ),
    law('readBack', 'written(tell(a)) ≡ map(() => a, tell(a))', { a: lines }, ({ map, tell, written }, { a }) => [
      () => written(tell(a)),
      () => map(() => a, tell(a)),
    ]),
    law('silent', 'written(of(x)) ≡ of([])', { x: given.element }, ({ of, written }, { x }) => [
      () => written(of(x)),
      () => of([]),
    ]),
  ],
})

type Logged<A> = { readonly value: A; readonly log: readonly string[] }

interface LoggedF extends TypeLambda {
  readonly arity: 1
  readonly type: Logged<TypeParams.First<this['params']>>
}

const logged: MonadWriter<LoggedF> = {
  of: (value) => ({ value, log: [] }),
  map: (f, { value, log }) => ({ value: f(value), log }),
  ap: (ff, fa) => logged.chain((f) => logged.map(f, fa), ff),
  chain: (f, { value, log }) => {
    const next = f(value)
    return { value: next.value, log: [...log, ...next.log] }
  },
  tell: (log) => ({ value: undefined, log }),
  written: ({ log }) => ({ value: log, log }),
}

// An empty line is falsy, so this one loses it.
const careless: MonadWriter<LoggedF> = { ...logged, tell: (log) => logged.tell(log.filter(Boolean)) }

const arbitrary = (value: Arbitrary<unknown>) => fc.record({ value, log: lines })
const options = { algebras: [monadWriter], arbitrary, seed: 1, runs: 100 }

const lawful = await checkLaws(logged, options)
console.log(formatReport(lawful), '\n')
assert.equal(lawful.ok, true)

const broken = await checkLaws(careless, options)
console.log(formatReport(broken))
assert.deepEqual(
  broken.results.filter(({ status }) => status === 'broken').map(({ law }) => law),
  ['readBack'],
)
