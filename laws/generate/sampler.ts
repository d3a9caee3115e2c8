import { fingerprint, mix } from '../compare/fingerprint'
import { type AnyArbitrary, type Arbitrary, asSource, type Source } from './arbitrary'
import type { Elements } from './elements'
import { DrawLimit, maxDraws, type Round } from './round'
import { arbitraryOf, Drawn, mapSample, type Sample } from './sample'
import { type Mode, SideLog, type Sight } from './side-log'

/** How large a container should be. A `sparse` one is mostly empty, and otherwise `tiny`. */
export type Size = 'any' | 'sparse' | keyof typeof ranges

/** How to draw one input of a law. */
export type Draw = (sampler: Sampler, seed: number, round: Round, size: Size) => Sample

/** The user's `arbitrary`, given generators for the last two type arguments. */
export type Containers = (first: Arbitrary<unknown>, second: Arbitrary<unknown>) => Source

const smallSize = 6
const ranges = { empty: [0, 0], tiny: [1, 2], small: [0, smallSize], full: [2, smallSize] } as const
const smallAttempts = 10
const probeAttempts = 50

export const drawElement: Draw = (sampler, seed, round) => sampler.element(seed, round)

/** Draws the inputs of one law. */
export class Sampler {
  #log = new SideLog('fresh', { structural: true, classify: fingerprint }, Infinity)
  #usedElements = false
  readonly #sources = new Map<unknown, Source>()

  constructor(
    private readonly containers: Containers,
    private readonly elements: Elements,
    /** The instance's methods, for values that `arbitrary` does not give. */
    readonly methodOf: (name: string) => ((...args: unknown[]) => unknown) | undefined,
    readonly limit = new DrawLimit(maxDraws),
  ) {}

  /** The log of the side that is running. Generated functions outlive a side, so they find it here. */
  get log(): SideLog {
    return this.#log
  }

  get usedElements(): boolean {
    return this.#usedElements
  }

  startLog(mode: Mode, sight: Sight, deadline = Infinity): SideLog {
    return (this.#log = new SideLog(mode, sight, deadline))
  }

  /** Does work that the running side is neither charged nor blamed for. */
  offTheLog<T>(work: () => T): T {
    const { log } = this
    this.startLog('fresh', log.sight).liftLimit()
    try {
      return work()
    } finally {
      this.#log = log
    }
  }

  round(index: number): Round {
    return { index, limit: this.limit, functions: new Map() }
  }

  element(seed: number, round: Round): Sample {
    this.#usedElements = true
    return this.elements(seed, round)
  }

  /** Draws from an arbitrary that is built from the elements. */
  built(build: (elements: Arbitrary<unknown>) => AnyArbitrary<unknown>, seed: number, round: Round): Sample {
    const source = this.source(build, () => asSource(build(this.arbitraryOf(drawElement))))
    return new Drawn(source, seed, round)
  }

  /** The user's arbitrary of values that hold what `inner` draws. */
  containersOf(inner: Draw): Source {
    return this.source(inner, () => this.containers(this.arbitraryOf(inner), this.arbitraryOf(drawElement)))
  }

  /** Draws a value of the type under test that holds what `inner` draws. */
  container(inner: Draw, seed: number, round: Round, size: Size): Sample {
    const source = this.containersOf(inner)
    if (size === 'any') return new Drawn(source, seed, round)
    const [least, most] = ranges[size !== 'sparse' ? size : mix(seed, 1) % 4 > 0 ? 'empty' : 'tiny']
    let small: Sample | undefined
    for (let attempt = 0; attempt < smallAttempts; attempt++) {
      const sample = new Drawn(source, mix(seed, attempt), round)
      const elements = this.elementsIn(sample)
      if (elements >= least && elements <= most) return sample
      if (elements <= smallSize) small = sample
    }
    const of = this.methodOf('of')
    return small ?? (of ? mapSample(inner(this, seed, round, size), of) : new Drawn(source, seed, round))
  }

  /** Whether the user's `arbitrary` seems never to draw from the generators that it is given. */
  ignoresElements(): boolean {
    try {
      const seeds = Array.from({ length: probeAttempts }, (_, seed) => seed)
      return seeds.every((seed) => this.elementsIn(this.container(drawElement, seed, this.round(0), 'any')) === 0)
    } catch {
      return false
    }
  }

  elementsIn(sample: Sample): number {
    const before = this.log.elements
    sample.make()
    return this.log.elements - before
  }

  private arbitraryOf(draw: Draw): Arbitrary<unknown> {
    return arbitraryOf((seed, round = this.round(0)) => {
      this.log.countElements(1)
      return draw(this, seed, round, 'any')
    })
  }

  private source(key: unknown, build: () => Source): Source {
    let source = this.#sources.get(key)
    if (!source) this.#sources.set(key, (source = build()))
    return source
  }
}
