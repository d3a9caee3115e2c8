import { type Fields, isArray, isMap, isObject, isPlain, isSet, keysOf } from '../compare/shapes'
import { markSupplied, supplied } from '../compare/supplied'
import type { Failure } from '../faults/fault-kind'
import { type Sample, unshrinkable } from '../generate/sample'
import type { MaybeAsync } from '../run/maybe-async'
import type { Case, Setup } from '../run/setup'
import { randomCase } from './cases'
import { isFailure, runTrial } from './trial'

// An example that leaves some inputs open is tried with several choices of them.
const triesWhenOpen = 20

/** A copy of the plain data in a value, so that a side that mutates it spoils neither the other nor the example. */
const copyOf = (value: unknown, copies = new Map<object, unknown>()): unknown => {
  if (!isObject(value) || supplied(value)) return value
  if (copies.has(value)) return copies.get(value)
  const part = (item: unknown): unknown => copyOf(item, copies)
  const remembered = <T>(copy: T): T => (copies.set(value, copy), copy)
  if (isSet(value)) return [...value].reduce<Set<unknown>>((set, item) => set.add(part(item)), remembered(new Set()))
  if (isMap(value))
    return [...value].reduce((map, [key, item]) => map.set(part(key), part(item)), remembered(new Map()))
  if (!isArray(value) && !isPlain(value)) return value
  const copy: object = remembered(Object.setPrototypeOf(isArray(value) ? [] : {}, Object.getPrototypeOf(value)))
  for (const key of keysOf(value)) {
    const descriptor = { ...Object.getOwnPropertyDescriptor(value, key) }
    Object.defineProperty(
      copy,
      key,
      'value' in descriptor ? { ...descriptor, value: part(descriptor.value) } : descriptor,
    )
  }
  return copy
}

const sampleOf = (setup: Setup, value: unknown, arity: number | undefined): Sample => {
  if (arity === undefined || typeof value !== 'function') {
    // The user's `equals` may compare elements by identity, which a copy would lose.
    return unshrinkable(() => (setup.equals ? value : copyOf(value)))
  }
  const watched = (...args: unknown[]): unknown => {
    setup.sampler.log.noteArguments(args.length, arity)
    return value(...args)
  }
  Object.defineProperty(watched, 'length', { value: arity })
  markSupplied(watched, { fingerprint: 0, unique: true, label: String(value).replace(/\s+/g, ' ') })
  return unshrinkable(() => watched)
}

const casesOf = (setup: Setup, example: Fields): Case[] => {
  const inputs = Object.entries(setup.law.inputs)
  const given = inputs.map(([name, { arity }]) => Object.hasOwn(example, name) && sampleOf(setup, example[name], arity))
  const { input } = example
  return Array.from({ length: given.every(Boolean) ? 1 : triesWhenOpen }, (_, round) => {
    const drawn = randomCase(setup, round, false)
    return {
      samples: drawn.samples.map((sample, index) => given[index] || sample),
      input: typeof input === 'number' ? unshrinkable(() => input) : drawn.input,
    }
  })
}

/** The first failure among the cases that the option `examples` has for a law. */
export function* tryExamples(setup: Setup): MaybeAsync<Failure | undefined> {
  for (const example of setup.plan.examples.get(setup.name) ?? []) {
    for (const inputs of casesOf(setup, example)) {
      const trial = yield* runTrial(setup, inputs, 'thorough')
      if (isFailure(trial)) return trial
    }
  }
  return undefined
}
