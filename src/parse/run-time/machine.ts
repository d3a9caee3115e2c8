// Runs instructions, one in each turn of a loop. The stacks are explicit, so nesting in the input costs no depth.
import type { Stack } from '../../fn/core/stack'
import { afterCodePoint, noted, type Furthest } from './failure'
import type { CompiledRule, Gather, Instruction } from './instructions'
import { leftRecursion } from './lookahead'
import { peek, plan } from './plan'
import { afterRun, has, setName } from './sets'
import { joined, push, recorded, withAppended, withFolded, withStruct, withTuple } from './values'

/** A rule that is under way: where it began, and what to run when it returns. */
interface Call {
  readonly rule: CompiledRule
  readonly at: number
  readonly next: Instruction
  readonly caller: Call
}

/** All of the machine. A guard saves one to go back to, and with `forgets`, what failed since is not recorded. */
export interface State {
  readonly instruction: Instruction
  readonly at: number
  readonly values: Stack
  readonly calls: Call
  readonly saved: State
  readonly furthest: Furthest
  readonly forgets: boolean
}

/** Runs until the instruction is `matched`, `failed` or `opaque`, and gives the state there. */
export const run = (input: string, state: State): State => {
  let { instruction: now, at, values, calls, saved, furthest } = state
  for (;;) {
    // A case that succeeds continues the loop. One that fails sets the name, and breaks.
    let name: string | null = null
    switch (now.op) {
      case 'fork':
        now = plan(now, peek(input, at, furthest.watched))
        continue
      case 'string':
        if (!input.startsWith(now.arg, at)) {
          if (at === furthest.watched) name = `'${now.arg}'`
          break
        }
        at += now.arg.length
        if (now.flag) values = push(now.arg, values)
        now = now.next
        continue
      case 'skip':
        at = afterRun(input, at, now.arg)
        now = now.next
        continue
      case 'chars':
      case 'char': {
        if (at === input.length || !has(now.arg, input.charCodeAt(at))) {
          if (at === furthest.watched) name = setName(now.arg)
          break
        }
        const start = at
        at = now.op === 'char' ? afterCodePoint(input, at) : afterRun(input, at + 1, now.arg)
        if (now.flag) values = push(input.slice(start, at), values)
        now = now.next
        continue
      }
      case 'guard':
        saved = { instruction: now.arg, at, values, calls, saved, furthest, forgets: now.flag }
        now = now.next
        continue
      case 'again':
        values = at === saved.at ? saved.values : gathered(now.arg, values)
        now = at === saved.at ? saved.instruction : now.next
        saved = saved.saved
        continue
      case 'commit':
        saved = saved.saved
        now = now.next
        continue
      case 'call':
        calls = called(now.arg, at, now.next, calls)
        now = now.arg.code()
        continue
      case 'return':
        now = calls.next
        calls = calls.caller
        continue
      case 'fail':
        name = now.arg
        break
      case 'refute':
        ;({ at, furthest, saved } = saved)
        break
      case 'matched':
      case 'failed':
      case 'opaque':
        return { instruction: now, at, values, calls, saved, furthest, forgets: false }
      default:
        values = built(now, input, at, values)
        now = now.next
        continue
    }
    // Records the failure, and goes back to the last guard. The first guard of all leads to `failed`.
    furthest = saved.forgets ? saved.furthest : noted(furthest, at, name)
    ;({ instruction: now, at, values, calls, saved } = saved)
  }
}

type Building = 'push' | 'mark' | 'text' | 'number' | 'tuple' | 'struct' | 'gather' | 'join' | 'record' | 'map'

/** The values after an instruction that changes nothing else. */
const built = (now: Instruction<Building>, input: string, at: number, values: Stack): Stack => {
  switch (now.op) {
    case 'push':
      return push(now.arg, values)
    case 'mark':
      return push(at, values)
    case 'text':
      return push(input.slice(values.top, at), values.below)
    case 'tuple':
      return withTuple(values, now.arg)
    case 'struct':
      return withStruct(values, now.arg)
    case 'gather':
      return gathered(now.arg, values)
    case 'number':
      return push(Number(input.slice(values.top, at)), values.below)
    case 'join':
      return push(joined(values.top), values.below)
    case 'record':
      return push(recorded(values.top), values.below)
    case 'map':
      return push(now.arg.call(undefined, values.top), values.below)
  }
}

/** Ends a turn of a loop. */
const gathered = (how: Gather, values: Stack): Stack =>
  how === null ? values : how === 'fold' ? withFolded(values) : withAppended(values)

/** `grammar` cannot see whether an opaque part reads anything, so left recursion behind one is caught here. */
const called = (rule: CompiledRule, at: number, next: Instruction, caller: Call): Call => {
  for (let call = caller; call?.at === at; call = call.caller) if (call.rule === rule) throw leftRecursion(rule.name)
  return { rule, at, next, caller }
}
