import { isObject } from '../compare/shapes'
import { supplied } from '../compare/supplied'
import type { Hint } from '../faults/fault-kind'
import { differencesOf, printSides } from '../run/shown'

export const hiddenDifference: Hint = {
  follows: ['mismatch'],
  explain: ({ run }) => {
    const [leftText, rightText] = printSides(run)
    if (leftText !== rightText) return undefined
    const [found] = differencesOf(run)
    if (!found) return run.setup.equals ? 'They print alike, but `equals` tells them apart.' : 'They print alike.'
    const { path, left, right } = found
    if (supplied(left) ?? supplied(right)) {
      return 'They print alike, but one holds a copy of an element: elements compare by identity.'
    }
    const otherKind = isObject(left) && isObject(right) && Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)
    return `They print alike, but differ in ${otherKind ? 'the prototype of ' : ''}\`value${path}\`.`
  },
}
