// The parts that read characters. A grammar's `skip` runs after each, and never inside one.
import { requirePart, requireParts, requireString } from '../arguments'
import type { Part } from '../part'
import { shown } from '../run-time/failure'
import { made } from '../run-time/nodes'
import { faultInSet, readSet, type CharSet } from '../run-time/sets'
import type { Syntax } from '../syntax'

const requireSet = (caller: string, value: unknown): CharSet => {
  const source = requireString(caller, 'the set', value)
  const fault = faultInSet(source)
  if (fault) throw new TypeError(`${caller}: the set [${shown(source)}] ${fault}`)
  return readSet(source)
}

/** One code point of a set, which is written as in `[…]` with no escapes: `'a-z_'`, or `'^"'` for all but a quote. */
export const char = <Set extends string>(set: Set): Syntax<['char', Set]> => made(['char', requireSet('char', set)])

/** A run of one or more characters of a set, as a string. The set is written as for `char`. */
export const chars = <Set extends string>(set: Set): Syntax<['chars', Set]> => made(['chars', requireSet('chars', set)])

/** The text that the parts match in turn. */
export const text = <Parts extends readonly Part[]>(...parts: Parts): Syntax<['text', Syntax<['seq', Parts]>]> =>
  made(['text', made(['seq', requireParts('text', parts)])])

/** `Number` of the text that the parts match in turn. Its type is a literal if the number prints back as that text. */
export const number = <Parts extends readonly Part[]>(...parts: Parts): Syntax<['number', Syntax<['seq', Parts]>]> =>
  made(['number', made(['seq', requireParts('number', parts)])])

/** The part, with no skipping inside it. */
export const token = <P extends Part>(part: P): Syntax<['token', P]> =>
  made(['token', requirePart('token', 'the part', part)])
