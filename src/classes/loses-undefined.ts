import type { Types } from '../kinds/registry'
import type { Applicative } from './applicative'

// On the function and not the instance, so that it survives a spread; by a shared symbol, so that every copy sees it.
const answer = /* @__PURE__ */ Symbol.for('hkt-land/losesUndefined')

/** Whether an instance takes an element that is `undefined` for no element, as `nullable` does. */
export const losesUndefined = <F extends Types>(applicative: Applicative<F>): boolean => {
  const isMappedAtOnce = (value: unknown): boolean => {
    let mapped = false
    applicative.map(() => (mapped = true), applicative.of(value))
    return mapped
  }
  const ask: (() => boolean) | undefined = Object(applicative.of)[answer]
  return ask ? ask() : !isMappedAtOnce(undefined) && isMappedAtOnce(true)
}

/** Says how to answer for an instance that is built on others, since it may be too lazy to be tried. */
export const answeringLosesUndefined = <Of extends object>(of: Of, ask: () => boolean): Of =>
  Object.assign(of, { [answer]: ask })
