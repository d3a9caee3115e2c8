// Decides a fork by the next character, so that parts which surely fail there are not tried.
import type { Part } from '../part'
import { compile, ifKept } from './compile'
import { instruction, last, type Instruction } from './instructions'
import { lookaheadFor } from './lookahead'
import { nodeOf, type Rules } from './nodes'
import { lastAscii } from './sets'

const [end, other, watched] = [lastAscii + 1, lastAscii + 2, lastAscii + 3]

/**
 * What a fork goes by: the code of an ASCII character, or the `end`. Every part is tried on an `other` character, and
 * at the `watched` place, where each must say what it expected.
 */
export const peek = (input: string, at: number, watchedPlace: number): number => {
  if (at === watchedPlace) return watched
  if (at === input.length) return end
  const code = input.charCodeAt(at)
  return code > lastAscii ? other : code
}

/** What a fork runs when it has seen that. It remembers each answer, which makes this a jump table. */
export const plan = (forking: Instruction<'fork'>, seen: number): Instruction =>
  (forking.arg.plans[seen] ??= decide(forking, seen))

const decide = (forking: Instruction<'fork'>, seen: number): Instruction => {
  const { purpose, parts, scope, branches } = forking.arg
  const isViable = viableFor(purpose.kind === 'label' ? other : seen, scope.rules)
  const viable = parts.filter(isViable)
  const needsNoGuard = (part: Part): boolean =>
    purpose.kind === 'label' ? seen !== watched : isSure(part, seen, isViable)
  const sure = viable.findIndex(needsNoGuard)
  const key = `${sure} ${parts.map(isViable)}`
  const found = branches.get(key) ?? branch(forking, sure < 0 ? viable : viable.slice(0, sure + 1), sure >= 0)
  branches.set(key, found)
  return found
}

/** The instructions that try the parts in turn. */
const branch = (forking: Instruction<'fork'>, parts: readonly Part[], isLastSure: boolean): Instruction => {
  const { purpose, keep, scope } = forking.arg
  const { next } = forking
  const final = parts.at(-1)
  if (final === undefined) return purpose.kind === 'loop' ? next : last('fail', null)
  const enter = (part: Part, then: Instruction): Instruction => compile(part, keep, scope, then)
  const commit = instruction('commit', null, next)
  switch (purpose.kind) {
    case 'choice':
      return parts
        .slice(0, -1)
        .reduceRight((others, part) => instruction('guard', others, enter(part, commit)), enter(final, next))
    case 'loop':
      if (isLastSure) return enter(final, ifKept(keep, instruction('gather', purpose.detail, forking)))
      return instruction('guard', next, enter(final, instruction('again', purpose.detail, forking)))
    case 'label':
      if (isLastSure) return enter(final, next)
      return instruction('guard', last('fail', purpose.detail), enter(final, commit), true)
  }
}

/** Gives a test of whether a part may match. */
const viableFor = (seen: number, rules: Rules): ((part: Part) => boolean) => {
  if (seen === watched || seen === other) return () => true
  const lookahead = lookaheadFor(seen === end ? '' : String.fromCharCode(seen), rules)
  return (part) => lookahead(part).reads || lookahead(part).empty
}

/** Whether a viable part is sure to match and to read the character, and so needs no guard. */
const isSure = (part: Part | undefined, seen: number, isViable: (part: Part) => boolean): boolean => {
  if (part === undefined || seen > lastAscii) return false
  const node = nodeOf(part)
  if (node[0] === 'string') return node[1].length === 1
  if (node[0] === 'label') return isSure(node[1], seen, isViable)
  if (node[0] === 'choice') return isSure(node[1].find(isViable), seen, isViable)
  return node[0] === 'char' || node[0] === 'chars'
}
