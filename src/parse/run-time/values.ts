// Builds values on the stack. The compiler of instructions sees to it that each finds there what it needs.
import type { Stack } from '../../fn/core/stack'

export const push = (top: unknown, below: Stack): Stack => ({ top, below })

/** Replaces the top `count` values with their array. */
export const withTuple = (values: Stack, count: number): Stack => {
  const tuple: unknown[] = []
  for (; tuple.length < count; values = values.below) tuple.push(values.top)
  return push(tuple.reverse(), values)
}

/** Replaces the top values with an object. */
export const withStruct = (values: Stack, keys: readonly string[]): Stack => {
  const { top: tuple, below } = withTuple(values, keys.length)
  const struct = {}
  keys.forEach((key, place) => setField(struct, key, tuple[place]))
  return push(struct, below)
}

/** Replaces the left operand, the operator and the right operand with one value. */
export const withFolded = ({ top: right, below: { top: op, below } }: Stack): Stack =>
  push({ left: below.top, op, right }, below.below)

/** Adds the value on top to the list below it. In place: no saved state that holds the list outlives a turn. */
export const withAppended = ({ top, below }: Stack): Stack => {
  below.top.push(top)
  return below
}

export const joined = (strings: readonly string[]): string =>
  strings.length === 1 ? `${strings[0]}` : strings.join('')

export const recorded = (entries: readonly (readonly [string, unknown])[]): object => {
  const record = {}
  for (const entry of entries) setField(record, entry[0], entry[1])
  return record
}

/** An inherited key such as `__proto__` is data too, so it is defined. Assignment is far quicker for the others. */
const setField = (target: Record<string, unknown>, key: string, value: unknown): void => {
  if (key in Object.prototype)
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
  else target[key] = value
}
