import type { CannotCompare } from '../compare/equality'
import { Misuse } from '../misuse'
import type { Setup } from '../run/setup'

/** Turns the default equality's refusal into advice. */
export const refusal = ({ what }: CannotCompare, { name, observe }: Setup): Misuse => {
  const fix = observe
    ? 'Make `observe` return plain data all the way down, or give `equals`.'
    : 'Give `observe`, to turn a value into plain data or a promise of it: ' +
      (what === 'a promise'
        ? '(promise) => promise.then((x) => [x])'
        : what === 'a function'
          ? '(f, input) => [f(input)]'
          : '(box) => [box.open()]')
  return new Misuse(`Cannot compare the two sides of ${name}: the checker cannot see inside ${what}. ${fix}`)
}
