import * as fc from 'fast-check'
import type { Applicative, ChainRec } from '../../src/index'
import { fingerprint } from '../compare/fingerprint'
import { defineAlgebra } from '../define/algebra'
import type { Checked, CheckedValue } from '../define/checked'
import { given } from '../define/given'
import { law } from '../define/law'

const { element, fnTo, value } = given

// Every loop must end, yet its states should be bare elements, awkward ones too. So each element gets a rank, the
// first state outranks all, and a step that does not lower the rank goes to this state instead.
const end = Object.freeze({ end: true })
const maxRank = 2
const rank = fnTo(fc.noBias(fc.nat(maxRank)))

type Loop = ChainRec<Checked>['chainRec']

/** The same loop, but it throws on a state that it made up. That might go round for ever, and pass for a large run. */
const guarded =
  (chainRec: Loop): Loop =>
  (step, seed) => {
    const states = new Set([fingerprint(seed)])
    return chainRec((next, done, state) => {
      if (!states.has(fingerprint(state)))
        throw new Error('chainRec went on from a state that was not passed to `next`')
      const noting: typeof next = (later) => {
        states.add(fingerprint(later))
        return next(later)
      }
      return step(noting, done, state)
    }, seed)
  }

const deep = 200_000

// A lazy loop starts again at each observation.
const maxStarts = 1000

/**
 * Counts the steps of one loop, and says when to stop. A stack overflows within milliseconds, so a loop that has run
 * for long is only slow, as when it waits for a timer at each step, and it may stop early.
 */
const countdown = (): ((n: number) => boolean) => {
  let [deadline, starts] = [0, 0]
  return (n) => {
    if (n === deep) {
      if (++starts > maxStarts) throw new Error('chainRec never gets past its first state')
      deadline = Date.now() + 500
    }
    return n === 0 || (n % 16 === 0 && Date.now() > deadline)
  }
}

// Without `of` each step repeats the effects of a generated value, and a log that grows makes that quadratic.
const deepWithoutOf = 20_000

export const chainRec = defineAlgebra<ChainRec<Checked> & Partial<Applicative<Checked>>>({
  name: 'ChainRec',
  parents: ['Chain'],
  methods: ['chainRec'],
  laws: [
    law(
      'equivalence',
      'chainRec((next, done, v) => rank(v) > 0 ? map(next, n(v)) : map(done, d(v)), x) ≡ loop(x), where loop = v => rank(v) > 0 ? chain(loop, n(v)) : d(v)',
      { rank, d: fnTo(value), n: fnTo(value), x: element },
      ({ map, chain, chainRec }, { rank, d, n, x }) => {
        const height = (v: unknown): number => (Object.is(v, x) ? maxRank + 1 : v === end ? 0 : rank(v))
        const p = (v: unknown): boolean => height(v) === 0
        const lower = (v: unknown): CheckedValue => map((w) => (height(w) < height(v) ? w : end), n(v))
        const loop = (v: unknown): CheckedValue => (p(v) ? d(v) : chain(loop, lower(v)))
        return [
          () =>
            guarded(chainRec)((next, done, v) => (p(v) ? map((y) => done(y), d(v)) : map((w) => next(w), lower(v))), x),
          () => loop(x),
        ]
      },
    ),
    law(
      'stack',
      `chainRec((next, done, n) => of(n > 0 ? next(n - 1) : done(0)), ${deep}) ≡ of(0)`,
      {},
      ({ chainRec, of }) => {
        const finished = countdown()
        return [
          () => of && chainRec<number, number>((next, done, n) => of(finished(n) ? done(0) : next(n - 1)), deep),
          () => of?.(0),
        ]
      },
      { applies: ({ of }) => typeof of === 'function', maxRuns: 1 },
    ),
    law(
      'stack',
      `chainRec((next, done, n) => map(x => n > 0 ? next(n - 1) : done(0), a), ${deepWithoutOf}) does not overflow the stack`,
      { a: value },
      ({ map, chainRec }, { a }, { step }) => {
        // One count for all branches, or a value with two results would never finish. Its leftover branches are given up.
        let taken = 0
        const over = (): boolean => {
          if (++taken > deepWithoutOf) step()
          return taken >= deepWithoutOf
        }
        const loop = (): CheckedValue =>
          chainRec<number, number>((next, done, n) => map(() => (over() ? done(0) : next(n - 1)), a), deepWithoutOf)
        return [loop, loop]
      },
      { applies: ({ of }) => typeof of !== 'function', maxRuns: 6 },
    ),
  ],
})
