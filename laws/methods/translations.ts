import { call, type Method } from '../plan/instance'
import type { Finder } from './finder'

export type MethodName =
  | 'equals'
  | 'lte'
  | 'compare'
  | 'concat'
  | 'empty'
  | 'invert'
  | 'map'
  | 'bimap'
  | 'contramap'
  | 'promap'
  | 'filter'
  | 'reduce'
  | 'of'
  | 'ap'
  | 'chain'
  | 'alt'
  | 'zero'
  | 'extend'
  | 'extract'
  | 'raise'
  | 'recover'

/** How one Static Land method is found on a type, and called. */
interface Translation {
  /** The names that it goes by, the surest first. */
  readonly names: readonly string[]
  readonly onClass?: true
  /** It is kept only beside one of these, unless the user names it. */
  readonly goesWith?: readonly MethodName[]
  readonly notWith?: readonly MethodName[]
  /** Puts the arguments in Static Land's order. */
  readonly adapt?: (method: Method, finder: Finder) => Method
}

// Methods customarily pass a callback more, such as an index. That is their convention, and no fault.
const unary = (f: unknown) => (x: unknown) => call(f, x)

const functionsFirst =
  (method: Method): Method =>
  (...args) =>
    method(args.at(-1), ...args.slice(0, -1).map(unary))

const reducerFirst =
  (method: Method, { isModule }: Finder): Method =>
  (f, start, a) => {
    const reducer = (accumulator: unknown, x: unknown): unknown => call(f, accumulator, x)
    return isModule ? method(a, start, reducer) : method(a, reducer, start)
  }

export const translations: Readonly<Record<MethodName, Translation>> = {
  equals: { names: ['equals', 'eq', 'isEqual'] },
  lte: { names: ['lte'] },
  compare: { names: ['compare', 'compareTo'] },
  concat: { names: ['concat', 'plus', 'appendAll'] },
  empty: { names: ['empty'], onClass: true, goesWith: ['concat'] },
  invert: { names: ['invert', 'negate'], goesWith: ['empty'] },
  map: { names: ['map'], adapt: functionsFirst },
  bimap: { names: ['bimap'], adapt: functionsFirst },
  contramap: { names: ['contramap'], adapt: functionsFirst },
  promap: { names: ['promap', 'dimap'], adapt: functionsFirst },
  filter: { names: ['filter'], adapt: functionsFirst },
  reduce: { names: ['reduce'], adapt: reducerFirst },
  of: {
    names: ['of', 'pure', 'succeed', 'ok', 'Ok', 'just', 'some', 'Some', 'right'],
    onClass: true,
    goesWith: ['map', 'chain'],
  },
  ap: { names: ['ap'], goesWith: ['map'] },
  chain: { names: ['chain', 'flatMap', 'andThen', 'bind'], adapt: functionsFirst },
  alt: { names: ['alt', 'or'], goesWith: ['map'] },
  zero: { names: ['zero'], onClass: true, goesWith: ['alt'] },
  extend: { names: ['extend'], goesWith: ['map'], adapt: functionsFirst },
  // A Maybe has an `extract` too, which may give nothing.
  extract: { names: ['extract'], goesWith: ['extend'], notWith: ['alt', 'recover'] },
  raise: { names: ['raise', 'fail', 'err', 'left'], onClass: true, goesWith: ['recover'] },
  recover: { names: ['recover', 'orElse'], goesWith: ['chain'], adapt: functionsFirst },
}
