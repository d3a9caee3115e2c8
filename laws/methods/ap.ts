import type { Fields } from '../compare/shapes'
import { withoutStrayRejections } from '../generate/rejections'
import { call, type Method } from '../plan/instance'

type Methods = { readonly [Name in 'ap' | 'map' | 'of' | 'chain']?: Method }

/** Whether `ap` calls the function that its first argument holds with what its second holds, and does so at once. */
const applies = (ap: Method, holding: (x: unknown) => unknown): boolean => {
  const argument = {}
  let called = false
  try {
    withoutStrayRejections(() =>
      ap(
        holding((x: unknown) => (called = x === argument)),
        holding(argument),
      ),
    )
  } catch {
    // It goes the other way round.
  }
  return called
}

/**
 * The type's own `ap`, if a trial call shows which way round it goes: some take the function as `this`, and others as
 * the argument. If not, the one that `chain` and `map` give.
 */
export const apOf = ({ ap, map, of, chain }: Methods, sample: Fields | undefined): Method | undefined => {
  const holding = of ?? (map && sample && ((x: unknown) => map(() => x, sample)))
  if (ap && holding) {
    const own = [ap, (functions: unknown, a: unknown) => ap(a, functions)].find((way) => applies(way, holding))
    if (own) return own
  }
  return map && chain && ((functions, a) => chain((f: unknown) => map((x: unknown) => call(f, x), a), functions))
}
