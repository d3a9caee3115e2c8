import { fingerprint, mix } from '../compare/fingerprint'
import { identity } from '../compare/supplied'
import { withoutStrayRejections } from './rejections'
import type { Round } from './round'
import { relatedSeed, type Sample } from './sample'
import { type Draw, drawElement, type Sampler, type Size } from './sampler'

/** How to generate one kind of function. */
export interface FunctionKind {
  readonly arity: 1 | 2
  readonly takes: 'elements' | 'values'
  /** Whether results are values of the type under test. */
  readonly typed: boolean
  readonly drawResult: Draw
}

type Generated = ((...args: unknown[]) => unknown) & { [identity]?: number }

interface Result {
  readonly result: unknown
  /** The caller will work through each element of a result, each time that it gets it. */
  readonly cost: number
}

// A value that prints itself would otherwise show the source of the functions that it holds. There are two texts,
// so that a cache that is keyed by text confuses some functions and not others.
const shortTexts = [(): string => 'fn', (): string => 'func'] as const

// Small tables merge arguments, and large ones keep them apart through a chain of functions. Values cost more to draw.
const sizesForElements = [1, 2, 4, 16, 16, 16, 16, 16]
const sizesForValues = [1, 2, 3, 4, 4, 6, 8, 8]

/** A pure function as a small table of results: the hash of an argument picks the row. Rows are drawn on demand. */
class Table implements Sample<Generated> {
  private only: Generated | undefined

  constructor(
    private readonly kind: FunctionKind,
    private readonly sampler: Sampler,
    private readonly round: Round,
    private readonly size: Size,
    private readonly seed: number,
    private readonly id: number,
    private readonly rows: Sample[],
  ) {}

  private row(index: number): Sample {
    const { seed } = this
    // Half of all functions give results that are alike, which careless code may then confuse.
    const rowSeed = seed & 8 ? relatedSeed(seed, index) : mix(seed, index)
    return (this.rows[index] ??= this.kind.drawResult(this.sampler, rowSeed, this.round, this.size))
  }

  private result(index: number): Result {
    const { log } = this.sampler
    const make = (): Result => {
      const row = this.row(index)
      const before = log.elements
      const result = log.make(row, this.kind.typed)
      return { result, cost: 1 + log.elements - before }
    }
    // A value that must be observed may call the function later, while the checker waits and does not watch.
    return log.sight.structural ? make() : withoutStrayRejections(make)
  }

  private call(results: Result[] | undefined, passed: number, x: unknown, y: unknown): unknown {
    const { rows } = this
    const { log } = this.sampler
    const { arity, takes, typed } = this.kind
    log.noteArguments(passed, arity)
    // Equivalent arguments get the same number, which is what makes the function pure.
    const first = takes === 'values' ? log.sight.classify(x) : fingerprint(x)
    const index = mix(arity === 1 ? first : mix(first, fingerprint(y)), this.seed) % rows.length
    const made = results && (results[index] ??= this.result(index))
    const result = made ? made.result : this.row(index).make()
    log.step(made ? made.cost : 1)
    log.calls?.push({ id: this.id, args: arity === 1 ? [x] : [x, y], result, typed })
    return result
  }

  private generate(results?: Result[]): Generated {
    // Named parameters give the function its true `length`, which currying libraries read.
    const generated: Generated =
      this.kind.arity === 1
        ? (x, ...extra) => this.call(results, 1 + extra.length, x, undefined)
        : (x, y, ...extra) => this.call(results, 2 + extra.length, x, y)
    generated[identity] = this.id
    generated.toString = shortTexts[this.id % 2 === 0 ? 0 : 1]
    return generated
  }

  make(): Generated {
    if (this.kind.drawResult !== drawElement) return this.generate(Array(this.rows.length))
    // A function that gives elements holds nothing that a side could spoil, so one copy serves all.
    if (this.id !== this.seed) return (this.only ??= this.generate())
    // A container draws its table anew for each copy, so one that is not shrunk keeps its function with the round.
    const { functions } = this.round
    const only = functions.get(this.id) ?? this.generate()
    functions.set(this.id, only)
    return only
  }

  // Only the rows that have been drawn were ever asked for, so only they are worth simplifying.
  *shrinks(): Iterable<Sample<Generated>> {
    const { kind, sampler, round, size, seed, rows } = this
    const drawn = rows.flatMap((row, index) => [{ row, index }])
    let variants = 0
    const variant = (newRows: Sample[]): Table =>
      new Table(kind, sampler, round, size, seed, mix(this.id, variants++), newRows)
    if (rows.length > 1) for (const { row } of drawn) yield variant([row])
    for (const { row, index } of drawn) {
      for (const simpler of row.shrinks()) yield variant(rows.map((old, i) => (i === index ? simpler : old)))
    }
  }
}

export const drawFunction = (kind: FunctionKind): Draw => {
  const sizes = kind.typed ? sizesForValues : sizesForElements
  return (sampler, seed, round, size) =>
    new Table(kind, sampler, round, size, seed, seed, Array(sizes[mix(seed, 0) % sizes.length] ?? 1))
}
