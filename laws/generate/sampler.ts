import { fingerprint, mix } from '../compare/fingerprint'
import { type AnyArbitrary, type Arbitrary, asSource, type Source } from './arbitrary'
import type { Elements } from './elements'
import { arbitraryOf, Drawn, mapSample, type Sample } from './sample'
import { type Mode, SideLog, type Sight } from './side-log'

/** How to draw one input of a law. With `small`, containers are kept small. */
export type Draw = (sampler: Sampler, seed: number, small: boolean) => Sample

/** The user's `arbitrary`, given generators for the last two type arguments. */
export type Containers = (first: Arbitrary<unknown>, second: Arbitrary<unknown>) => Source

const smallSize = 6
const smallAttempts = 10
const probeAttempts = 50

export const drawElement: Draw = (sampler, seed) => sampler.element(seed)

/** Draws the inputs of one law. */
export class Sampler {
  #log = new SideLog('fresh', { structural: true, classify: fingerprint })
  #round = 0
  #usedElements = false
  readonly #sources = new Map<unknown, Source>()

  constructor(
    private readonly containers: Containers,
    private readonly elements: Elements,
    private readonly of: ((element: unknown) => unknown) | undefined,
  ) {}

  /** The log of the side that is running. Generated functions outlive a side, so they find it here. */
  get log(): SideLog {
    return this.#log
  }

  get usedElements(): boolean {
    return this.#usedElements
  }

  startLog(mode: Mode, sight: Sight): SideLog {
    return (this.#log = new SideLog(mode, sight))
  }

  startRound(round: number): void {
    this.#round = round
  }

  element(seed: number): Sample {
    this.#usedElements = true
    return this.elements(seed, this.#round)
  }

  /** Draws from an arbitrary that is built from the elements. */
  built(build: (elements: Arbitrary<unknown>) => AnyArbitrary<unknown>, seed: number): Sample {
    const source = this.source(build, () => asSource(build(this.arbitraryOf(drawElement))))
    return new Drawn(source, seed)
  }

  /** Draws a value of the type under test that holds what `inner` draws. */
  container(inner: Draw, seed: number, small: boolean): Sample {
    const source = this.source(inner, () => this.containers(this.arbitraryOf(inner), this.arbitraryOf(drawElement)))
    if (!small) return new Drawn(source, seed)
    for (let attempt = 0; attempt < smallAttempts; attempt++) {
      const sample = new Drawn(source, mix(seed, attempt))
      if (this.elementsIn(sample) <= smallSize) return sample
    }
    return this.of ? mapSample(inner(this, seed, true), this.of) : new Drawn(source, seed)
  }

  /** Whether the user's `arbitrary` seems never to draw from the generators that it is given. */
  ignoresElements(): boolean {
    try {
      const seeds = Array.from({ length: probeAttempts }, (_, seed) => seed)
      return seeds.every((seed) => this.elementsIn(this.container(drawElement, seed, false)) === 0)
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
    return arbitraryOf((seed) => {
      this.log.countElements(1)
      return draw(this, seed, false)
    })
  }

  private source(key: unknown, build: () => Source): Source {
    let source = this.#sources.get(key)
    if (!source) this.#sources.set(key, (source = build()))
    return source
  }
}
