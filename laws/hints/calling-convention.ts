import { type Fields, isError } from '../compare/shapes'
import type { Hint, Failure } from '../faults/fault-kind'
import { methodsCalledBy } from '../plan/choose-laws'
import { adapt, call, type Method, methodOf } from '../plan/instance'
import type { MaybeAsync } from '../run/maybe-async'
import { Incomparable } from '../run/run'
import type { Setup } from '../run/setup'
import { failsAtLeast } from './fails-at-least'

/** How Static Land calls each method of several arguments, but `chainRec`, whose loop might then never end. */
const signatures: Readonly<Record<string, string>> = {
  equals: 'a, b',
  lte: 'a, b',
  concat: 'a, b',
  compose: 'a, b',
  alt: 'a, b',
  ap: 'functions, a',
  map: 'f, a',
  chain: 'f, a',
  filter: 'f, a',
  contramap: 'f, a',
  extend: 'f, a',
  recover: 'f, a',
  bimap: 'f, g, a',
  promap: 'f, g, a',
  reduce: 'f, seed, a',
  traverse: 'A, f, a',
}

interface Convention {
  readonly looks: string
  /** The methods that it could apply to, by their signatures. */
  readonly fits: RegExp
  readonly callAs: (method: Method, args: readonly unknown[]) => unknown
}

const dataFirst = 'seems to take its data first'
const curried = 'looks curried'
const conventions: readonly Convention[] = [
  { looks: dataFirst, fits: /\bf,/, callAs: (method, args) => method(args.at(-1), ...args.slice(0, -1)) },
  { looks: dataFirst, fits: /^f, seed, a|^functions/, callAs: (method, args) => method(...[...args].reverse()) },
  { looks: dataFirst, fits: /^A/, callAs: (method, [A, f, a]) => method(A, a, f) },
  { looks: curried, fits: /./, callAs: (method, args) => call(method(...args.slice(0, -1)), args.at(-1)) },
  { looks: curried, fits: /,.*,/, callAs: (method, args) => args.reduce((f, arg) => call(f, arg), method) },
]

// A method that is not curried might loop for ever on a missing argument, so it is not tried with fewer.
const takesFewer = (instance: Fields, name: string): boolean => {
  const declared = methodOf(instance, name)?.length ?? 0
  return declared > 0 && declared < (signatures[name] ?? '').split(',').length
}

const isFunction = (value: unknown): boolean => typeof value === 'function'

// Methods are not called with their arguments out of order on a mere chance.
const looksMiscalled = ({ run: { thrown, left, setup } }: Failure): boolean =>
  thrown
    ? isError(thrown.error)
    : [left.data, ...(left.values ?? [])].some(isFunction) &&
      !setup.inputs.some(({ name, typed }) => typed && isFunction(left.inputs?.[name]))

function* failsOften(setup: Setup): MaybeAsync<boolean> {
  try {
    return yield* failsAtLeast(4, setup)
  } catch (error) {
    // Both sides are functions, as they are when a method is curried.
    if (error instanceof Incomparable) return true
    throw error
  }
}

/** The law holds once some methods are called as another library would call them. */
export const callingConvention: Hint = {
  tested: true,
  follows: ['exception', 'mismatch'],
  *explain(failure, retry) {
    if (!looksMiscalled(failure)) return undefined
    const { law, instance, plan } = failure.run.setup
    for (const { looks, fits, callAs } of conventions) {
      const called = methodsCalledBy(law).filter(
        (name) => fits.test(signatures[name] ?? '') && (looks !== curried || takesFewer(plan.instance, name)),
      )
      const adapted =
        (method: Method): Method =>
        (...args) =>
          callAs(method, args)
      for (const names of [...called.map((name) => [name]), ...(called.length > 1 ? [called] : [])]) {
        if ((yield* retry({ instance: adapt(instance, names, adapted) })) !== 'held') continue
        // A method that is called wrongly fails on most inputs.
        if (!(yield* failsOften(failure.run.setup))) return undefined
        const [name = ''] = names
        return (
          `\`${name}\` ${looks}. Static Land passes all arguments at once, in the order \`${name}(${signatures[name]})\`. ` +
          'For an instance of fp-ts, use `fromFpTs`.'
        )
      }
    }
    return undefined
  },
}
