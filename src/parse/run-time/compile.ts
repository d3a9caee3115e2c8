// Turns a part into instructions.
import type { Part } from '../part'
import { fork, instruction, last, type CompiledRule, type Gather, type Instruction, type Scope } from './instructions'
import { keyOf, made, nodeOf, partOf, type Rules } from './nodes'
import { rule } from './rules'

/** The instructions for a part, and then `next`. With `keep` they leave its value on the stack, and otherwise nothing. */
export const compile = (part: Part, keep: boolean, scope: Scope, next: Instruction): Instruction => {
  const node = nodeOf(part)
  switch (node[0]) {
    case 'string':
      if (node[1] === '') return ifKept(keep, instruction('push', '', next))
      return instruction('string', node[1], skipping(scope, next), keep)
    case 'char':
    case 'chars':
      return instruction(node[0], node[1], skipping(scope, next), keep)
    case 'succeed':
      return ifKept(keep, instruction('push', node[1], next))
    case 'ref':
      return instruction('call', compiledRule(node[1], keep, scope), next)
    case 'between':
      return compile(node[1], false, scope, compile(node[2], keep, scope, compile(node[3], false, scope, next)))
    case 'seq':
      return compileAll(node[1], keep, scope, ifKept(keep, instruction('tuple', node[1].length, next)))
    case 'each':
      return compileAll(node[1], keep, scope, next)
    case 'struct':
      return node[1].reduceRight(
        (later, item) => compile(partOf(item), keep && keyOf(item) !== null, scope, later),
        ifKept(
          keep,
          instruction(
            'struct',
            node[1].flatMap((item) => keyOf(item) ?? []),
            next,
          ),
        ),
      )
    case 'choice':
      return fork({ kind: 'choice', detail: null }, node[1], keep, scope, next)
    case 'optional':
      return optional(node[1], node[2], keep, scope, next)
    case 'many':
      return ifKept(keep, instruction('tuple', 0, loop(node[1], 'append', keep, scope, next)))
    case 'sepBy':
      return optional(made(['sepBy1', node[1], node[2]]), [], keep, scope, next)
    case 'sepBy1': {
      const later = loop(separated(node[2], node[1]), 'append', keep, scope, next)
      return compile(node[1], keep, scope, ifKept(keep, instruction('tuple', 1, later)))
    }
    case 'infix':
      return compile(node[1], keep, scope, loop(made(['each', [node[2], node[3]]]), 'fold', keep, scope, next))
    case 'label':
      if (scope.naming) return fork({ kind: 'label', detail: node[2] }, [node[1]], keep, scope, next)
      return compile(node[1], keep, scope, next)
    case 'token':
      return compile(node[1], keep, inToken(scope), skipping(scope, next))
    case 'text':
    case 'number': {
      const take = ifKept(keep, instruction(node[0], null, skipping(scope, next)))
      return ifKept(keep, instruction('mark', null, compile(node[1], false, inToken(scope), take)))
    }
    case 'join':
    case 'record':
      return compile(node[1], keep, scope, ifKept(keep, instruction(node[0], null, next)))
    case 'map':
      return compile(node[1], keep, scope, ifKept(keep, instruction('map', node[2], next)))
    case 'not': {
      const otherwise = ifKept(keep, instruction('push', undefined, next))
      return instruction('guard', otherwise, compile(node[1], false, scope, last('refute', null)), true)
    }
    case 'grammar': {
      const own = { rules: node[1], skip: node[3], inToken: false, naming: scope.naming }
      return skipping(own, instruction('call', compiledRule(node[2], keep, own), skipping(scope, next)))
    }
    default:
      return instruction('opaque', part, skipping(scope, next), keep)
  }
}

export const ifKept = (keep: boolean, first: Instruction): Instruction => (keep ? first : first.next)

const inToken = (scope: Scope): Scope => ({ ...scope, skip: undefined, inToken: true })

/** Skips what the scope skips, and then runs `next`. */
const skipping = (scope: Scope, next: Instruction): Instruction => {
  if (scope.skip === undefined) return next
  const node = nodeOf(scope.skip)
  if (node[0] === 'char' || node[0] === 'chars') return instruction('skip', node[1], next)
  return loop(scope.skip, null, false, inToken(scope), next)
}

/** Inside a token, a part that need not match has no name at its own start. */
const quiet = (part: Part, scope: Scope): Part => (scope.inToken && scope.naming ? made(['label', part, null]) : part)

/** The fallback `[]` is built anew each time, as an empty sequence. */
const optional = (part: Part, fallback: unknown, keep: boolean, scope: Scope, next: Instruction): Instruction => {
  const otherwise = made(Array.isArray(fallback) && fallback.length === 0 ? ['seq', []] : ['succeed', fallback])
  return fork({ kind: 'choice', detail: null }, [quiet(part, scope), otherwise], keep, scope, next)
}

const loop = (turn: Part, gather: Gather, keep: boolean, scope: Scope, next: Instruction): Instruction =>
  fork({ kind: 'loop', detail: keep ? gather : null }, [quiet(turn, scope)], keep, scope, next)

const separated = (separator: Part, part: Part): Part =>
  separator === '' ? part : made(['between', separator, part, ''])

const compileAll = (parts: readonly Part[], keep: boolean, scope: Scope, next: Instruction): Instruction =>
  parts.reduceRight((later, part) => compile(part, keep, scope, later), next)

const compiledRules = new WeakMap<Rules, Map<string, CompiledRule>>()

/** A rule is compiled once for each way in which it is used. Its grammar settles the rest of the scope. */
const compiledRule = (name: string, keep: boolean, scope: Scope): CompiledRule => {
  const compiled = compiledRules.get(scope.rules) ?? new Map<string, CompiledRule>()
  const use = `${keep} ${scope.inToken} ${scope.naming} ${name}`
  let code: Instruction | undefined
  const found = compiled.get(use) ?? {
    name,
    code: () => (code ??= compile(rule(scope.rules, name), keep, scope, last('return', null))),
  }
  compiledRules.set(scope.rules, compiled.set(use, found))
  return found
}
