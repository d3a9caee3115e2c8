import type { Fail } from '../error'
import { operationsOn, own, type Cases, type Operation, type OperationsOn, type Schema } from '../schema'
import {
  argumentList,
  readArguments,
  readCases,
  type ArgumentList,
  type ReadArguments,
  type ReadCases,
} from './arguments'
import { around, type Cut, type Trim } from './text'

/** An operation, and its parsed arguments. */
export interface Call {
  readonly operation: Operation['operation']
  readonly args: object
  readonly returnType: string
}

/** `[the type that a trimmed call returns]`, or its fault. */
export type ReadCall<Text, Type, S> = Text extends `${infer Name}(${infer Rest}`
  ? Rest extends `${infer Inside})`
    ? ReadNamed<Trim<Name>, ArgumentList<Inside>, Type, S>
    : `expected ) after the arguments of ${Trim<Name>}`
  : ReadNamed<Text, [], Type, S>

type ReadNamed<Name, Given, Type, S, Operations = OperationsOn<S, Type>> = Name extends keyof Operations & string
  ? Operations[Name] extends { readonly args: infer Wanted; readonly returnType: infer Returns }
    ? Outcome<Name, Wanted extends Cases ? ReadCases<Given, Wanted> : ReadArguments<Given, Wanted, S>, Returns>
    : never
  : `${Type & string} has no operation ${Name & string}`

type Outcome<Name extends string, Fault, Returns> = [Fault] extends [never] ? [Returns] : `${Name} ${Fault & string}`

const readCall = (text: string, type: string, schema: Schema, fail: Fail): Call => {
  const [name, rest = ')'] = around(text, '(')
  if (!rest.endsWith(')')) fail(`expected ) after the arguments of ${name}`)
  const {
    operation,
    args: wanted,
    returnType,
  } = own<Operation>(operationsOn(schema, type), name) ?? fail(`${type} has no operation ${name}`)
  const given = argumentList(rest.slice(0, -1))
  const failInCall: Fail = (fault) => fail(`${name} ${fault}`)
  const args =
    'allows' in wanted ? readCases(given, wanted, failInCall) : readArguments(given, wanted, schema, failInCall)
  return { operation, args, returnType }
}

/** Like `ReadCall`, for calls joined by `|`. Each is looked up on the type that the one before returned. */
export type ReadChain<Calls, Type, S> =
  Cut<Calls, '|'> extends [infer First, infer Rest]
    ? ReadCall<Trim<First>, Type, S> extends [infer Returns]
      ? ReadChain<Rest, Returns, S>
      : ReadCall<Trim<First>, Type, S>
    : ReadCall<Trim<Calls>, Type, S>

export const readChain = (calls: string[], type: string, schema: Schema, fail: Fail): Call[] =>
  calls.map((text) => {
    const call = readCall(text, type, schema, fail)
    type = call.returnType
    return call
  })
