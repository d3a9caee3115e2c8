// What `grammar` refuses, as errors.
import type { Part } from '../part'
import { lookaheadFor } from './lookahead'
import { made, type Rules } from './nodes'
import { noRules, refsIn, rule } from './rules'

const requireRules = (parts: readonly Part[], rules: Rules): void => {
  for (const name of refsIn(parts)) rule(rules, name)
}

/** Throws if a rule is missing or left-recursive. */
export const checkGrammar = (rules: Rules, start: string, skip: Part | undefined): void => {
  requireRules([made(['ref', start]), ...rules.values(), skip ?? ''], rules)
  const lookahead = lookaheadFor('', rules)
  for (const name of rules.keys()) lookahead(made(['ref', name]))
}

/** Throws if the part has a `ref` outside any grammar, so that no input has to reach it first. */
export const checkClosed = (part: Part): void => requireRules([part], noRules)
