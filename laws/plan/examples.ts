import { type Fields, isObject } from '../compare/shapes'
import { checkKeys, unknownName } from '../define/suggest'
import { describe } from '../report/words'
import type { PlannedLaw } from './choose-laws'

/** The inputs of the option `examples`, by the name of their law. */
export const readExamples = (examples: readonly unknown[], laws: readonly PlannedLaw[]): Map<string, Fields[]> => {
  const byLaw = new Map<string, Fields[]>()
  for (const example of examples) {
    if (!isObject(example) || typeof example.law !== 'string' || !isObject(example.inputs)) {
      throw new TypeError(
        "Each of `examples` must name a law and its inputs, as { law: 'Functor.identity', inputs: { a: [1] } } does, " +
          `but one is ${isObject(example) && !Array.isArray(example) ? 'not of that form' : describe(example)}`,
      )
    }
    // A broken result has the name in two parts.
    const name =
      example.law.includes('.') || !example.algebra ? example.law : `${String(example.algebra)}.${example.law}`
    const planned = laws.find((law) => law.name === name)
    if (!planned)
      throw unknownName(
        'law in `examples`',
        name,
        laws.map((law) => law.name),
      )
    checkKeys(`input of ${name} in \`examples\``, example.inputs, [...Object.keys(planned.law.inputs), 'input'])
    byLaw.set(name, [...(byLaw.get(name) ?? []), example.inputs])
  }
  return byLaw
}
