import { mix } from '../compare/fingerprint'
import { sizeOf } from '../compare/size'
import { given, type Input } from '../define/given'
import { DrawLimit, maxOptionalDraws } from '../generate/round'
import { type Sample, unshrinkable } from '../generate/sample'
import type { Sampler, Size } from '../generate/sampler'
import { now } from '../host'
import { methodOf } from '../plan/instance'
import type { MaybeAsync } from '../run/maybe-async'
import { Observer } from '../run/observer'
import type { Setup } from '../run/setup'

/** The methods that can make a value larger, each with what it takes as its first argument. */
const growers: Readonly<Record<string, Input<unknown>>> = {
  concat: given.value,
  alt: given.value,
  ap: given.holding(given.fn),
  chain: given.fnTo(given.value),
}

interface Step {
  readonly method: string
  readonly apply: (value: unknown) => unknown
}

/** A value from `arbitrary` that the instance's own methods have made larger. */
class Grown implements Sample {
  #shared: { readonly value: unknown } | undefined

  constructor(
    private readonly start: Sample,
    readonly steps: readonly Step[],
    private readonly sampler: Sampler,
    private readonly size: number,
  ) {}

  make(): unknown {
    // A side may take more steps the more elements its inputs have.
    this.sampler.log.countElements(this.size)
    // What the instance does here is no part of the law that is being run.
    return this.sampler.offTheLog(() => this.steps.reduce((value, { apply }) => apply(value), this.start.make()))
  }

  peek(): unknown {
    if (this.#shared) this.sampler.log.countElements(this.size)
    return (this.#shared ??= { value: this.make() }).value
  }

  *shrinks(): Iterable<Sample> {
    const { start, steps, sampler, size } = this
    for (let cut = steps.length; cut > 0; cut >>= 1) {
      for (let from = 0; from < steps.length; from += cut) {
        yield new Grown(start, [...steps.slice(0, from), ...steps.slice(from + cut)], sampler, size)
      }
    }
    for (const simpler of start.shrinks()) yield new Grown(simpler, steps, sampler, size)
  }
}

export interface Growth {
  readonly large: Grown
  /** Whether the value stopped growing before it was as large as was wanted. */
  readonly stalled: boolean
}

const wantedSize = 112
const maxSize = 2 * wantedSize
const leastUsefulSize = 16
const startsTried = 4
const maxFailuresInARow = 12
const maxSteps = 100
// Each step may wait for a timer.
const maxAsyncSteps = 8

/** A value of more than a hundred elements, or as near to that as the instance goes. None if its values do not grow. */
export function* grow(setup: Setup): MaybeAsync<Growth | undefined> {
  const { plan, sampler, deadline } = setup
  const ways = Object.entries(growers).filter(([method]) => plan.checkedMethods.includes(method))
  if (ways.length === 0) return undefined
  const observer = new Observer(setup, { input: unshrinkable(() => 1) })
  // Drawing may throw, so it is put off until the value is measured.
  const draw = (input: Input<unknown>, index: number, size: Size): (() => Sample) => {
    const round = { ...sampler.round(index), limit: new DrawLimit(maxOptionalDraws) }
    let sample: Sample | undefined
    return () => (sample ??= input.draw(sampler, mix(~setup.seed, index), round, size))
  }

  /** The value that `make` gives, and its size. Anything that goes wrong here is for the laws to find. */
  function* measured(make: () => unknown): MaybeAsync<{ value: unknown; size: number }> {
    const log = sampler.startLog('fresh', observer, deadline)
    try {
      const value = make()
      const size = sizeOf(yield* observer.observe([value]))
      return { value, size: log.exhausted || size > maxSize ? 0 : size }
    } catch {
      return { value: undefined, size: 0 }
    }
  }

  let start: Sample | undefined
  let best: { value: unknown; size: number } = { value: undefined, size: 0 }
  for (let index = 0; index < startsTried; index++) {
    const sample = draw(given.value, index, index % 2 > 0 ? 'full' : 'any')
    const next = yield* measured(() => sample().make())
    if (next.size > best.size) [start, best] = [sample(), next]
  }
  if (!start) return undefined

  const steps: Step[] = []
  const limit = setup.asynchronous ? maxAsyncSteps : maxSteps
  let failures = 0
  for (let turn = 0; best.size < wantedSize && steps.length < limit; turn++) {
    const [method, input] = ways[turn % ways.length] ?? []
    if (!method || !input || failures >= maxFailuresInARow || now() > deadline) break
    const other = draw(input, startsTried + turn, turn % 3 > 0 ? 'full' : 'any')
    const apply = (value: unknown): unknown => methodOf(setup.instance, method)?.(other().make(), value)
    const next = yield* measured(() => apply(best.value))
    failures = next.size > best.size ? 0 : failures + 1
    if (failures > 0) continue
    best = next
    steps.push({ method, apply })
  }
  if (steps.length === 0 || best.size < leastUsefulSize) return undefined
  return { large: new Grown(start, steps, sampler, best.size), stalled: failures >= maxFailuresInARow }
}
