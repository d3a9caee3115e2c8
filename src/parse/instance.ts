import type { Alternative } from '../classes/alternative'
import type { ChainRec } from '../classes/chain-rec'
import type { Monad } from '../classes/monad'
import { Done, Next } from '../classes/tail-recursion'
import type { Parser } from '../kinds/parser'
import { requireFunction, requirePart } from './arguments'
import type { Part } from './part'
import { checkClosed } from './run-time/checks'
import { made } from './run-time/nodes'

type F = 'hkt-land/Parser'

const requireClosed = (method: string, name: string, value: unknown): Part => {
  const part = requirePart(`parser.${method}`, name, value)
  checkClosed(part)
  return part
}

const of = <A>(value: A): Parser<A> => made(['succeed', value])

const map = <A, B>(f: (a: A) => B, source: Parser<A>): Parser<B> => {
  requireFunction('parser.map', 'f', f)
  return made(['chain', requireClosed('map', 'the parser', source), (a) => of(f(a))])
}

const chain = <A, B>(f: (a: A) => Parser<B>, source: Parser<A>): Parser<B> => {
  requireFunction('parser.chain', 'f', f)
  const next = (a: A): Part => requirePart('parser.chain', 'the result of f', f(a))
  return made(['chain', requireClosed('chain', 'the parser', source), next])
}

const ap = <A, B>(functions: Parser<(a: A) => B>, source: Parser<A>): Parser<B> => {
  requireClosed('ap', 'the second parser', source)
  return made(['chain', requireClosed('ap', 'the first parser', functions), (f) => map(f, source)])
}

const alt = <A>(first: Parser<A>, second: Parser<A>): Parser<A> =>
  made(['alt', requireClosed('alt', 'the first parser', first), requireClosed('alt', 'the second parser', second)])

const chainRec = <A, B>(
  step: (next: typeof Next, done: typeof Done, a: A) => Parser<Next<A> | Done<B>>,
  seed: A,
): Parser<B> => {
  requireFunction('parser.chainRec', 'the step', step)
  const from = (a: A): Parser<B> =>
    made(['chain', requirePart('parser.chainRec', 'the result of the step', step(Next, Done, a)), after])
  const after = (outcome: Next<A> | Done<B>): Parser<B> => {
    if (outcome?.done === true) return of(outcome.value)
    if (outcome?.done === false) return from(outcome.value)
    throw new TypeError("parser.chainRec: the step's parser must give next(…) or done(…)")
  }
  return from(seed)
}

/**
 * Parsers as a Monad, an Alternative and a ChainRec. What it builds has the general type, and is closed to `ref`.
 *
 * `alt` is not `choice`, which would break the laws: it goes back to its second parser if anything later fails.
 */
export const parser: Monad<F> & Alternative<F> & ChainRec<F> = {
  of,
  map,
  ap,
  chain,
  alt,
  zero: () => made(['choice', []]),
  chainRec,
}
