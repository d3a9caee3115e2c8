import { mix } from '../compare/fingerprint'
import { identity } from '../compare/supplied'
import type { Monitor } from './monitor'
import { relatedSeed, type Sample } from './sample'

/** How to generate one kind of function. */
interface FunctionKind {
  readonly monitor: Monitor
  readonly arity: 1 | 2
  /** Gives equivalent arguments the same number, which is what makes the function pure. */
  readonly classify: (argument: unknown) => number
  /** Whether results are values of the type under test. */
  readonly typed: boolean
  readonly drawResult: (seed: number) => Sample
}

type Generated = ((...args: unknown[]) => unknown) & { [identity]?: number }

interface Result {
  readonly result: unknown
  /** The caller will work through each element of a result, each time that it gets it. */
  readonly cost: number
}

// Small tables merge arguments, and large ones keep them apart through a chain of functions. Values cost more to draw.
const sizesForElements = [1, 2, 4, 16, 16, 16, 16, 16]
const sizesForValues = [1, 2, 3, 4, 4, 6, 8, 8]

/** A pure function as a small table of results: the hash of an argument picks the row. Rows are drawn on demand. */
class Table implements Sample<Generated> {
  constructor(
    private readonly kind: FunctionKind,
    private readonly seed: number,
    private readonly id: number,
    private readonly size: number,
    private readonly rows: Sample[],
  ) {}

  private row(index: number): Sample {
    // Half of all functions give results that are alike, which careless code may then confuse.
    const derive = this.seed & 8 ? relatedSeed : mix
    return (this.rows[index] ??= this.kind.drawResult(derive(this.seed, index)))
  }

  private result(index: number): Result {
    const { monitor, typed } = this.kind
    const before = monitor.elements
    const result = monitor.make(this.row(index), typed)
    return { result, cost: 1 + monitor.elements - before }
  }

  private call(results: Result[], passed: number, x: unknown, y: unknown): unknown {
    const { monitor, arity, classify, typed } = this.kind
    if (passed > arity) monitor.extraArguments ??= { passed, taken: arity }
    const index = mix(arity === 1 ? classify(x) : mix(classify(x), classify(y)), this.seed) % this.size
    const { result, cost } = (results[index] ??= this.result(index))
    monitor.step(cost)
    if (monitor.calls) {
      const calls = monitor.calls.get(this.id) ?? []
      calls.push({ args: [x, y].slice(0, arity), result, typed })
      monitor.calls.set(this.id, calls)
    }
    return result
  }

  make(): Generated {
    const results: Result[] = []
    // Named parameters give the function its true `length`, which currying libraries read.
    const generated: Generated =
      this.kind.arity === 1
        ? (x, ...extra) => this.call(results, 1 + extra.length, x, undefined)
        : (x, y, ...extra) => this.call(results, 2 + extra.length, x, y)
    generated[identity] = this.id
    return generated
  }

  // Only the rows that have been drawn were ever asked for, so only they are worth simplifying.
  *shrinks(): Iterable<Sample<Generated>> {
    const { kind, seed, size, rows } = this
    const drawn = rows.flatMap((row, index) => [{ row, index }])
    let variants = 0
    const variant = (newSize: number, newRows: Sample[]): Table =>
      new Table(kind, seed, mix(this.id, variants++), newSize, newRows)
    if (size > 1) for (const { row } of drawn) yield variant(1, [row])
    for (const { row, index } of drawn) {
      for (const simpler of row.shrinks())
        yield variant(
          size,
          rows.map((old, i) => (i === index ? simpler : old)),
        )
    }
  }
}

export const drawFunction = (kind: FunctionKind, seed: number): Sample => {
  const sizes = kind.typed ? sizesForValues : sizesForElements
  return new Table(kind, seed, seed, sizes[mix(seed, 0) % sizes.length] ?? 1, [])
}
