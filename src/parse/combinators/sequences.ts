// Parts in turn.
import { requirePart, requireParts, requireString, wrongArgument } from '../arguments'
import type { Part } from '../part'
import { isPart, made, type Item } from '../run-time/nodes'
import type { Syntax } from '../syntax'

/** The parts in turn, as a tuple of their values. */
export const seq = <Parts extends readonly Part[]>(...parts: Parts): Syntax<['seq', Parts]> =>
  made(['seq', requireParts('seq', parts)])

const requireItem = (item: unknown, index: number): Item => {
  const name = `argument ${index + 1}`
  if (isPart(item)) return item
  if (!Array.isArray(item) || item.length !== 2)
    throw wrongArgument('struct', name, 'a string, a parser or a [key, part] pair', item)
  return [requireString('struct', `the key of ${name}`, item[0]), requirePart('struct', `the part of ${name}`, item[1])]
}

/** The items in turn, as an object. An item `['key', part]` is kept, and a bare part is matched and dropped. */
export const struct = <const Items extends readonly (Part | readonly [string, Part])[]>(
  ...items: Items
): Syntax<['struct', Items]> => made(['struct', items.map(requireItem)])

/** The three parts in turn, with the value of the middle one. Use `''` for a side with nothing. */
export const between = <Open extends Part, P extends Part, Close extends Part>(
  open: Open,
  part: P,
  close: Close,
): Syntax<['between', Open, P, Close]> =>
  made([
    'between',
    requirePart('between', 'open', open),
    requirePart('between', 'the part', part),
    requirePart('between', 'close', close),
  ])
