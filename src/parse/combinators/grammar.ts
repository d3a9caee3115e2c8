// Rules that refer to each other by name.
import { requirePart, requireString, wrongArgument } from '../arguments'
import type { CheckGrammar } from '../compile-time/checks'
import type { Part } from '../part'
import { checkGrammar } from '../run-time/checks'
import { isPart, made } from '../run-time/nodes'
import type { Syntax } from '../syntax'

/** The rule of that name in the nearest `grammar` around it. */
export const ref = <Name extends string>(name: Name): Syntax<['ref', Name]> =>
  made(['ref', requireString('ref', 'the name', name)])

const requireObject = (name: string, expected: string, value: unknown): void => {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || isPart(value))
    throw wrongArgument('grammar', name, expected, value)
}

/**
 * The rule `start`, among rules that may `ref` each other. `skip` runs as often as it matches, at the start and after
 * each token. A rule that is missing or left-recursive is a compile error, and a `TypeError`.
 */
export const grammar = <
  const Rules extends Record<string, Part>,
  Start extends (keyof Rules & string) | (string & {}),
  Skip extends Part | undefined = undefined,
>(
  rules: CheckGrammar<Rules, Start, Skip> & Rules,
  // The second member keeps `undefined` in Skip, where the first would drop it from a union.
  options: { start: Start; skip?: Skip } | { start: Start; skip: Skip },
): Syntax<['grammar', Rules, Start, Skip, Syntax.Settled<Rules[keyof Rules] | Skip>]> => {
  requireObject('the rules', 'an object of parts', rules)
  requireObject('the options', 'an object with start', options)
  const named = new Map(
    Object.entries(rules).map(([name, part]) => [name, requirePart('grammar', `rule '${name}'`, part)]),
  )
  const start = requireString('grammar', 'start', options.start)
  const skip = options.skip === undefined ? undefined : requirePart('grammar', 'skip', options.skip)
  checkGrammar(named, start, skip)
  return made(['grammar', named, start, skip])
}
