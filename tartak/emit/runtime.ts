// Uses of `hkt-land/tartak/runtime`, and the conditional types that steer the compiler.
import {
  cases,
  changed,
  generic,
  isClosed,
  isGeneric,
  Level,
  list,
  read,
  steps,
  test,
  text,
  tupleOf,
  waitingFor,
  word,
} from './code'
import { binding, type Code, type Variable } from './code'

/** A type of the runtime that waits while any of its arguments does. */
export const runtime = (name: string, ...args: Code[]): Code => waitingFor(args, generic(`$.${name}`, args))

export const inferring = ({ name }: Variable): Code => text([`infer ${name}`], Level.infer)

export const waitFor = (variables: Iterable<Variable>, code: Code): Code =>
  runtime('Wait', changed(list('', [...variables].map(read), ' | ', '', Level.union), { state: 'waits' }), code)

/**
 * A value that is about to be worked on. If it only holds variables, as `[a]` does, the compiler would start at the
 * declaration, where a recursion has no end. A part of a pattern stays as it is, so that `infer` can see into it.
 */
export const settled = (code: Code): Code =>
  isClosed(code) || isGeneric(code) || code.infers ? code : waitFor(code.uses, code)

/** A value that is about to be tested, and must not be taken member by member. */
export const whole = (code: Code): Code => (code.state === 'variable' ? runtime('Whole', code) : settled(code))

/** A value that must meet a constraint of TypeScript's, which cannot be checked before its variables are known. */
export const unchecked = (code: Code): Code =>
  isClosed(code) || code.infers ? code : runtime('Unchecked', settled(code))

/**
 * The compiler works out every type with no variables where it is written, even in a branch that is not taken. This
 * gives such a type a variable to wait for, through one of its operands.
 */
export const onlyWhenReached = (build: (delay: (operand: Code) => Code) => Code): Code => {
  const reached = { name: '$reached' }
  const body = build((operand) => waitFor([reached], operand))
  return binding([reached], steps([test(word('[]'), inferring(reached))], body))
}

const answer = { name: '$k' }

/** Asks `Known` or `Ready` of the parameters. Each takes three at a time. */
const ask = (question: string, parameters: readonly Variable[]): Code => {
  const threes = Array.from({ length: Math.ceil(parameters.length / 3) }, (_, at) =>
    parameters.slice(at * 3, at * 3 + 3),
  )
  return list(
    '',
    threes.map((each) => runtime(question, ...each.map(read))),
    ' | ',
    '',
    Level.union,
  )
}

/** The body of a recursive function. To find a constraint the compiler takes `unknown` for `$k`, and so stays outside. */
export const gated = (parameters: readonly Variable[], body: Code): Code => {
  const held = cases([{ test: test(word(answer.name), word('true')), result: body }], word('unknown'))
  return steps([test(ask('Known', parameters), inferring(answer))], held)
}

/**
 * The body of a public alias, which keeps its name in hovers and declarations while an argument is generic. To compare
 * two such calls the compiler would compare all that they lead to, so they are made to differ before that: in the
 * pattern if their arguments differ, and in the name of the property if they are of different functions.
 */
export const publicGate = (parameters: readonly Variable[], worker: string): Code => {
  const ready = ask('Ready', parameters)
  const result = runtime(
    'Once',
    word(answer.name),
    text([`{ ${worker}: `, generic(worker, parameters.map(read)), ' }']),
  )
  return steps([test(tupleOf([ready, word('true')]), tupleOf([inferring(answer), ready]))], result)
}

/**
 * Parts a type from the alias that it is the body of, by a test that is settled at the declaration. A result is then
 * shown as itself, and a tail call does not count towards the compiler's 1,000 steps.
 */
export const unnamed = (body: Code): Code => cases([{ test: word('0 extends 1'), result: word('never') }], body)
