import * as fc from 'fast-check'
import { mix } from '../compare/fingerprint'
import { type Arbitrary, type Generated, handOut, type Source } from './arbitrary'
import { SeededRandom } from './random'
import { silenceWithin } from './rejections'
import type { Round } from './round'

/** A recipe for one input. It makes as many fresh copies as are needed, which no clone of a closure could. */
export interface Sample<T = unknown> {
  make(): T
  /** A copy that may be shared, for when a fresh one is costly and a quick look will do. */
  peek?(): T
  /** For a sample that always gives the one value, that value as fast-check wants it. */
  readonly boxed?: Generated<T>
  /** Simpler samples, the boldest simplification first. */
  shrinks(): Iterable<Sample<T>>
}

/** A seed also picks one of eight styles in which to draw. */
export const styleOf = (seed: number): number => seed & 7

/** Another seed of the same style. */
export const relatedSeed = (seed: number, index: number): number => (mix(seed, index) & ~7) | styleOf(seed)

// An arbitrary's styles: fast-check's bias towards small values, no bias, or the ends of ranges.
const biases = [2, 3, undefined, 2, 5, undefined, 3, undefined]
const edges = [0, 0, 0, 0, 0, 0, 8, 8]

// Replaying a path walks past every shrink that was passed over, so a path may not grow without end.
const maxPathCost = 3000
const unshrunk: readonly number[] = []

/** The value that an arbitrary gives for a seed, and then for each step of a path through its shrinks. */
export class Drawn<T> implements Sample<T> {
  constructor(
    private readonly source: Source<T>,
    private readonly seed: number,
    private readonly round: Round,
    private readonly path: readonly number[] = unshrunk,
    private shared?: Generated<T>,
  ) {}

  private replay(): Generated<T> {
    const style = styleOf(this.seed)
    let current = this.source.generate(new SeededRandom(this.seed, edges[style] ?? 0, this.round), biases[style])
    silenceWithin(current.value_)
    if (this.path.length === 0) return current
    for (let step of this.path) {
      for (current of this.source.shrink(current.value_, current.context)) {
        silenceWithin(current.value_)
        if (step-- === 0) break
      }
    }
    return current
  }

  make(): T {
    return this.replay().value
  }

  peek(): T {
    return (this.shared ??= this.replay()).value
  }

  *shrinks(): Iterable<Sample<T>> {
    const { value_, context } = (this.shared ??= this.replay())
    const cost = this.path.reduce((sum, step) => sum + step + 1, 0)
    let step = 0
    for (const shrunk of this.source.shrink(value_, context)) {
      silenceWithin(shrunk.value_)
      if (cost + step > maxPathCost) return
      yield new Drawn(this.source, this.seed, this.round, [...this.path, step++], shrunk)
    }
  }
}

/** A sample whose copies are all the same value. */
export class Constant<T> implements Sample<T> {
  readonly boxed: Generated<T>

  constructor(
    private readonly value: T,
    readonly shrinks: () => Iterable<Sample<T>>,
  ) {
    this.boxed = new fc.Value(value, this)
  }

  make(): T {
    return this.value
  }
}

export const unshrinkable = <T>(make: () => T): Sample<T> => ({ make, shrinks: () => [] })

export const peek = <T>(sample: Sample<T>): T => (sample.peek ? sample.peek() : sample.make())

export function* mapEach<A, B>(items: Iterable<A>, f: (item: A) => B): Generator<B> {
  for (const item of items) yield f(item)
}

export const mapSample = <A, B>(sample: Sample<A>, f: (value: A) => B): Sample<B> => ({
  make: () => f(sample.make()),
  shrinks: () => mapEach(sample.shrinks(), (shrunk) => mapSample(shrunk, f)),
})

/** The sample, except that its first copy is the one given. */
export const startingWith = <T>(first: T, sample: Sample<T>): Sample<T> => {
  let copies = 0
  return { make: () => (copies++ === 0 ? first : sample.make()), shrinks: () => sample.shrinks() }
}

const valueOf = <T>(sample: Sample<T>): fc.Value<T> => sample.boxed ?? new fc.Value(sample.make(), sample)

/** The round is missing if the user runs a generator by hand, as with `fc.sample`. */
type DrawIn<T> = (seed: number, round: Round | undefined) => Sample<T>

class Sampling<T> extends fc.Arbitrary<T> {
  constructor(private readonly draw: DrawIn<T>) {
    super()
  }

  generate(random: fc.Random): fc.Value<T> {
    return valueOf(this.draw(random.nextInt(0, 0x3fffffff), random instanceof SeededRandom ? random.round : undefined))
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false
  }

  // fast-check 4 wants a Stream here and 5 an iterator with helpers. Flattening a one-item shrink gives either.
  shrink(_value: T, sample: Sample<T> | undefined): ReturnType<fc.Arbitrary<T>['shrink']> {
    return fc
      .constantFrom(0, 1)
      .shrink(1, undefined)
      .flatMap(() => mapEach(sample?.shrinks() ?? [], valueOf))
  }
}

/** An Arbitrary of whatever `draw` gives, for users to build their own from. */
export const arbitraryOf = <T>(draw: DrawIn<T>): Arbitrary<T> => handOut(new Sampling(draw))
