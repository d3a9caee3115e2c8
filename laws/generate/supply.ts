import { mix } from '../compare/fingerprint'
import { type AnyArbitrary, type Arbitrary, asSource, type Source } from './arbitrary'
import type { Elements } from './elements'
import { Monitor } from './monitor'
import { arbitraryOf, Drawn, mapSample, type Sample } from './sample'

/** How to draw one input of a law. With `small`, containers are kept small. */
export type Draw = (supply: Supply, seed: number, small: boolean) => Sample

/** What the supply needs to know about the type under test. */
export interface Origin {
  /** The user's `arbitrary`, given generators for the last two type arguments. */
  readonly containers: (first: Arbitrary<unknown>, second: Arbitrary<unknown>) => Source
  readonly of: ((element: unknown) => unknown) | undefined
  /** Whether the structure of a value is all there is to it. */
  readonly structural: boolean
  /** Gives equivalent values of the type the same number. */
  readonly classify: (value: unknown) => number
}

const smallSize = 6
const smallAttempts = 10
const probeAttempts = 50

export const drawElement: Draw = (supply, seed) => supply.element(seed)

/** All that one law draws its inputs from. */
export class Supply {
  readonly monitor: Monitor
  round = 0
  usedElements = false
  private readonly sources = new Map<unknown, Source>()

  constructor(
    readonly origin: Origin,
    private readonly elements: Elements,
  ) {
    this.monitor = new Monitor(origin.structural)
  }

  element(seed: number): Sample {
    this.usedElements = true
    return this.elements(seed, this.round)
  }

  private arbitraryOf(draw: Draw): Arbitrary<unknown> {
    return arbitraryOf((seed) => {
      this.monitor.elements++
      return draw(this, seed, false)
    })
  }

  private source(key: unknown, build: () => Source): Source {
    const source = this.sources.get(key) ?? build()
    this.sources.set(key, source)
    return source
  }

  /** Whether the user's `arbitrary` seems never to draw from the generators that it is given. */
  ignoresElements(): boolean {
    try {
      for (let seed = 0; seed < probeAttempts && this.monitor.elements === 0; seed++)
        this.container(drawElement, seed, false).make()
    } catch {
      return false
    }
    return this.monitor.elements === 0
  }

  /** Draws from an arbitrary that is built from the elements. */
  built(build: (elements: Arbitrary<unknown>) => AnyArbitrary<unknown>, seed: number): Sample {
    const source = this.source(build, () => asSource(build(this.arbitraryOf(drawElement))))
    return new Drawn(source, seed)
  }

  /** Draws a value of the type under test that holds what `inner` draws. */
  container(inner: Draw, seed: number, small: boolean): Sample {
    const source =
      this.sources.get(inner) ??
      this.source(inner, () => this.origin.containers(this.arbitraryOf(inner), this.arbitraryOf(drawElement)))
    if (!small) return new Drawn(source, seed)
    for (let attempt = 0; attempt < smallAttempts; attempt++) {
      const sample = new Drawn(source, mix(seed, attempt))
      const before = this.monitor.elements
      sample.make()
      if (this.monitor.elements - before <= smallSize) return sample
    }
    const { of } = this.origin
    return of ? mapSample(inner(this, seed, true), of) : new Drawn(source, seed)
  }
}
