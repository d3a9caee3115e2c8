import { fingerprint } from '../../compare/fingerprint'
import { markSupplied } from '../../compare/supplied'

type Fn = (x: unknown) => unknown

/** An applicative that shows something of how `traverse` runs its effects. `Effect` is the type of its values. */
export interface Probe<Effect = unknown> {
  readonly name: string
  readonly applicative: {
    of(this: void, x: unknown): Effect
    map(this: void, f: Fn, effect: Effect): Effect
    ap(this: void, functions: Effect, effect: Effect): Effect
  }
  /** The effect of visiting `x`, which yields some of `results`. */
  lift(this: void, x: unknown, results: readonly unknown[]): Effect
  /** Runs an effect to plain data, with each result passed through `show`. */
  run(this: void, effect: Effect, show: Fn): unknown
}

/** A function between applicatives that keeps `of` and `ap`. The naturality law holds for these alone. */
interface Morphism<From = unknown, To = unknown> {
  readonly from: Probe<From>
  readonly to: Probe<To>
  convert(this: void, effect: From): To
}

const labelled = <T>(label: string, value: T): T => {
  markSupplied(value, { fingerprint: fingerprint(label), unique: true, label })
  return value
}

// What `ap` finds on its left is a function, unless `traverse` is wrong, and then the call throws as it should.
const call = (f: unknown, x: unknown): unknown => (f as Fn)(x)

const probe = <Effect>(
  name: string,
  { of, ap, lift, run }: Pick<Probe<Effect>, 'lift' | 'run'> & Omit<Probe<Effect>['applicative'], 'map'>,
): Probe<Effect> => labelled(name, { name, applicative: { of, ap, map: (f, effect) => ap(of(f), effect) }, lift, run })

export const identity = probe<unknown>('Identity', {
  of: (x) => x,
  ap: call,
  lift: (x, [result = x]) => result,
  run: (x, show) => show(x),
})

// Cutting every list to its first few results is lawful, and keeps a long traversal from being exponential.
const maxResults = 4

/** Shows sharing: several results are built from one partial result. */
const list = probe<readonly unknown[]>('List', {
  of: (x) => [x],
  ap: (functions, xs) => functions.flatMap((f) => xs.map((x) => call(f, x))).slice(0, maxResults),
  lift: (_, results) => results,
  run: (xs, show) => xs.map((x) => show(x)),
})

interface Logged {
  readonly visited: readonly unknown[]
  readonly result: unknown
}

/** Shows the order and the number of effects. */
const writer = probe<Logged>('Writer', {
  of: (result) => ({ visited: [], result }),
  ap: (f, x) => ({ visited: [...f.visited, ...x.visited], result: call(f.result, x.result) }),
  lift: (x, [result = x]) => ({ visited: [x], result }),
  run: ({ visited, result }, show) => ({ visited, result: show(result) }),
})

type Failable = { readonly failedAt: unknown } | { readonly result: unknown }

/** Shows which failure comes first. */
const either = probe<Failable>('Either', {
  of: (result) => ({ result }),
  ap: (f, x) => ('failedAt' in f ? f : 'failedAt' in x ? x : { result: call(f.result, x.result) }),
  lift: (x, results) => (results.length === 0 ? { failedAt: x } : { result: results[0] }),
  run: (effect, show) => ('failedAt' in effect ? effect : { result: show(effect.result) }),
})

type Action = (visited: unknown[]) => unknown

const perform = (action: Action): Logged => {
  const visited: unknown[] = []
  return { result: action(visited), visited }
}

/** Shows state that `traverse` leaves in closures: nothing happens until it has returned, and then it all happens twice. */
const io = probe<Action>('IO', {
  of: (x) => () => x,
  ap: (f, x) => (visited) => call(f(visited), x(visited)),
  lift:
    (x, [result = x]) =>
    (visited) => {
      visited.push(x)
      return result
    },
  run: (action, show) => {
    perform(action)
    return writer.run(perform(action), show)
  },
})

export const probes: readonly Probe[] = [writer, either, list, io]

const morphism = <From, To>(from: Probe<From>, to: Probe<To>, convert: (effect: From) => To): Morphism =>
  labelled(`from ${from.name} to ${to.name}`, { from, to, convert })

export const morphisms = [
  morphism(writer, identity, ({ result }) => result),
  morphism(either, list, (effect) => ('failedAt' in effect ? [] : [effect.result])),
  morphism(list, either, (xs) => (xs.length === 0 ? { failedAt: 'no result' } : { result: xs[0] })),
  morphism(io, writer, perform),
]

export const composed = ({ applicative: A }: Probe, { applicative: B }: Probe): Probe['applicative'] => ({
  of: (x) => A.of(B.of(x)),
  map: (f, nested) => A.map((inner) => B.map(f, inner), nested),
  ap: (functions, nested) =>
    A.ap(
      A.map((f) => (x: unknown) => B.ap(f, x), functions),
      nested,
    ),
})

const collect: Probe<readonly unknown[]>['applicative'] = {
  of: () => [],
  map: (_, xs) => xs,
  ap: (xs, ys) => [...xs, ...ys],
}

/** The elements that a traversal visits, in order. */
export const collected = (traverse: (A: Probe['applicative'], f: Fn) => unknown): readonly unknown[] =>
  Array.prototype.slice.call(traverse(collect, (x) => [x]))
