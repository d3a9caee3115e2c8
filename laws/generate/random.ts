import type * as fc from 'fast-check'
import type { Round } from './round'

const { imul, floor } = Math
const twoTo32 = 2 ** 32

/**
 * The source of randomness that arbitraries draw from. It is cheap to make, since every input is generated afresh
 * for every side. Its first `edges` lucky draws land on an end of their range, where fast-check keeps NaN, the empty
 * string and the longest array. They are counted, or a recursive arbitrary might never end.
 */
export class SeededRandom implements fc.Random {
  private draws = 0

  constructor(
    private state: number,
    private edges: number,
    readonly round: Round,
  ) {}

  private nextWord(): number {
    this.round.limit.check(++this.draws)
    this.state = (this.state + 0x9e3779b9) | 0
    const x = imul(this.state ^ (this.state >>> 16), 0x21f0aaad)
    const y = imul(x ^ (x >>> 15), 0x735a2d97)
    return (y ^ (y >>> 15)) >>> 0
  }

  private edge<T>(min: T, max: T): T | undefined {
    const choice = this.nextWord() % 4
    if (choice > 1) return undefined
    this.edges--
    return choice === 0 ? min : max
  }

  nextInt(min = -(2 ** 31), max = 2 ** 31 - 1): number {
    const size = max - min + 1
    if (size > twoTo32) return Number(this.nextBigInt(BigInt(min), BigInt(max)))
    const edge = this.edges > 0 && size > 2 ? this.edge(min, max) : undefined
    return edge ?? min + floor((this.nextWord() / twoTo32) * size)
  }

  nextBigInt(min: bigint, max: bigint): bigint {
    const edge = this.edges > 0 ? this.edge(min, max) : undefined
    if (edge !== undefined) return edge
    const size = max - min + 1n
    let bits = BigInt(this.nextWord())
    for (let rest = size; rest > 0n; rest >>= 32n) bits = (bits << 32n) | BigInt(this.nextWord())
    return min + (bits % size)
  }

  next(bits: number): number {
    return this.nextInt(0, 2 ** bits - 1)
  }

  nextBoolean(): boolean {
    return this.nextWord() % 2 === 1
  }

  nextDouble(): number {
    return this.nextWord() / twoTo32
  }

  clone(): SeededRandom {
    return new SeededRandom(this.state, this.edges, this.round)
  }

  getState(): readonly number[] {
    return [this.state, this.edges]
  }
}
