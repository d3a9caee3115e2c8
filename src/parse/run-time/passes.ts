// A parse is one pass. Only if that fails does a second name what was expected, so success pays nothing for errors.
import type { Part } from '../part'
import type { Result } from '../result'
import { drive } from './driver'
import { explained, nowhere } from './failure'

/** The result of a part for one input. */
export const parseText = (part: Part, input: string): Result<unknown> => {
  const first = drive(part, input, { at: 0, watched: nowhere, names: [] })
  if (first.instruction.op === 'matched') return { ok: true, value: first.values.top }
  const { at } = first.furthest
  return explained(input, drive(part, input, { at, watched: at, names: [] }).furthest)
}
