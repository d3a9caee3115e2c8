import { fingerprint, mix } from '../compare/fingerprint'
import type { Input } from '../define/given'
import { isPrecondition } from '../generate/arbitrary'
import { peek, type Sample } from '../generate/sample'
import { adapt } from '../plan/instance'
import { Observer } from '../run/observer'
import type { Case, Setup } from '../run/setup'
import { type Cases, randomCase } from './cases'

interface Candidate {
  readonly sample: Sample
  readonly value: unknown
  readonly mark: number
}

const poolSize = 200
const maxNeighbours = 64

// A search of the pool calls the instance hundreds of times, so the calls are rationed. The first searches are cut
// short, which lets a slow instance have some runs, and later rounds go without one while the ration is used up.
const callsGrowth = 4
const callsAtOnce = 8000
const callsPerRound = 42

const candidateOf = (sample: Sample): Candidate => {
  const value = peek(sample)
  return { sample, value, mark: fingerprint(value) }
}

// The shrinks of a value lie at every distance from it, so they hold the near misses that random values rarely do.
const neighboursOf = ({ sample }: Candidate): Candidate[] => {
  const found: Candidate[] = []
  for (const shrunk of sample.shrinks()) if (found.push(candidateOf(shrunk)) >= maxNeighbours) break
  return found
}

/** Picks each input in turn from a pool, so that the law's conditions on it hold. */
export const conditionalCases = (setup: Setup): Cases => {
  const { law, sampler, seed, plan } = setup
  let [calls, searches] = [0, 0]
  const instance = adapt(
    setup.instance,
    plan.methods,
    (method) =>
      (...args) => (calls++, method(...args)),
  )
  const pools = new Map<Input<unknown>, Candidate[]>()

  const poolOf = (input: Input<unknown>): Candidate[] => {
    const pool =
      pools.get(input) ??
      Array.from({ length: poolSize }, (_, index) =>
        candidateOf(input.draw(sampler, mix(~seed, index), sampler.round(index), 'any')),
      )
    pools.set(input, pool)
    return pool
  }

  const choose = (
    name: string,
    options: readonly Candidate[],
    chosen: readonly Candidate[],
    values: Record<string, unknown>,
  ): Candidate | undefined => {
    const [required, preferred] = [law.when?.[name], law.prefer?.[name]]
    let fallback: Candidate | undefined
    let novel = false
    const lastCall = calls + callsGrowth * searches
    // A pool of few distinct values holds each many times.
    const tried = new Set<unknown>()
    for (const option of options) {
      if (calls >= lastCall) break
      if (tried.has(option.value) && option.value !== 0) continue
      tried.add(option.value)
      values[name] = option.value
      sampler.log.resetSteps()
      try {
        if (required && !required(instance, values)) continue
        if (preferred?.(instance, values)) return option
      } catch (error) {
        if (isPrecondition(error)) continue
        // The run will throw the same, and report it.
        return option
      }
      // A premise met by a repeated value says little, so that is the last resort.
      if (novel) continue
      novel = chosen.every(({ mark }) => mark !== option.mark)
      if (novel && !preferred) return option
      if (novel || !fallback) fallback = option
    }
    return fallback
  }

  const search = (round: number, drawn: Case): Case | undefined => {
    const chosen: Candidate[] = []
    const values: Record<string, unknown> = {}
    let previous: { input: Input<unknown>; candidate: Candidate } | undefined
    for (const [index, [name, input]] of Object.entries(law.inputs).entries()) {
      let candidate: Candidate | undefined
      if (law.when?.[name] ?? law.prefer?.[name]) {
        const pool = poolOf(input)
        // A fault may need one particular value, which no single pool is sure to hold.
        const start = mix(round, index) % poolSize
        pool[start] = candidateOf(
          input.draw(sampler, mix(~seed, poolSize + mix(round, index)), sampler.round(round), 'any'),
        )
        const near = previous?.input === input ? previous.candidate : undefined
        const options = [
          ...(near && searches % 4 === 1 ? neighboursOf(near) : []),
          ...pool.slice(start),
          ...pool.slice(0, start),
        ].filter(({ sample }) => sample !== near?.sample)
        // A value paired with itself would meet any premise about equality, and so prove nothing.
        candidate = choose(name, near && !law.when?.[name] ? [...options, near] : options, chosen, values)
      } else {
        const sample = drawn.samples[index]
        candidate = sample && candidateOf(sample)
      }
      if (!candidate) return undefined
      values[name] = candidate.value
      chosen.push(candidate)
      previous = { input, candidate }
    }
    return { ...drawn, samples: chosen.map(({ sample }) => sample) }
  }

  return (round, small) => {
    const drawn = randomCase(setup, round, small)
    if (calls > callsAtOnce + callsPerRound * round) return law.when ? undefined : drawn
    searches++
    try {
      sampler.startLog('fresh', new Observer(setup, drawn))
      return search(round, drawn)
    } catch {
      // The user's arbitrary threw, which a run reports.
      return drawn
    }
  }
}
