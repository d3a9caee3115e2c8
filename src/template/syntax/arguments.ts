import type { Fail } from '../error'
import { findType, type Argument, type Cases, type FindType, type Schema, type TypeKeys } from '../schema'
import { around, notLabel, split, unquote, type NotLabel, type Split, type Trim, type Unquote } from './text'

// The types here give the words of the first fault, which follow the operation's name, or `never`.

export type ArgumentList<Text> = Trim<Text> extends '' ? [] : Split<Text, ','>

export const argumentList = (text: string): string[] => (text.trim() ? split(text, ',') : [])

type Written<S, Type> =
  Type extends TypeKeys<S> ? NonNullable<FindType<S, Type>['written' & keyof FindType<S, Type>]> : never

/** Whether the compiler accepts `Text` as an argument of the type. */
export type ParsesAs<Text, Type, S> = Unquote<Trim<Text>> extends Written<S, Type> & string ? true : false

/** The value of an argument, or `undefined` if the type refuses it. */
const parseAs = (text: string, type: string, schema: Schema): unknown => {
  const definition = findType(schema, type)
  const said = unquote(text.trim())
  if (!definition || said === undefined) return undefined
  try {
    const value: unknown = definition.parseValue(said)
    return !Number.isNaN(value) && definition.validator(value) ? value : undefined
  } catch {
    return undefined
  }
}

export type ReadArguments<Given, Wanted, S> = Wanted extends readonly [infer First extends Argument, ...infer Others]
  ? Given extends [infer Text, ...infer Rest]
    ? ParsesAs<Text, First['type'], S> extends true
      ? ReadArguments<Rest, Others, S>
      : Needs<First>
    : Needs<First>
  : Given extends []
    ? never
    : Wanted extends readonly []
      ? 'has too many arguments'
      : never // Not a tuple, so only the run time knows how many it takes.

type Needs<Wanted extends Argument> = `needs a ${Wanted['type']} for ${Wanted['key']}`

export const readArguments = (given: string[], wanted: readonly Argument[], schema: Schema, fail: Fail): object => {
  const entries = wanted.map(({ key, type }, index) => {
    const value = parseAs(given[index] ?? '', type, schema)
    return value === undefined ? fail(`needs a ${type} for ${key}`) : [key, value]
  })
  return given.length > wanted.length ? fail('has too many arguments') : Object.fromEntries(entries)
}

export type ReadCases<Given, Rule extends Cases, Seen = never> = Given extends [infer Pair, ...infer Rest]
  ? Pair extends `${infer Label}:${infer Text}`
    ? ReadCase<Trim<Label>, Trim<Text>, Rule, Seen> extends infer Fault extends string
      ? Fault
      : ReadCases<Rest, Rule, Seen | Trim<Label>>
    : 'needs label: text'
  : MissingCase<Rule['needs'], Seen>

type ReadCase<Label, Text, Rule extends Cases, Seen> = Label extends NotLabel
  ? 'needs label: text'
  : Label extends Seen
    ? `has the case ${Label & string} twice`
    : Label extends Allowed<Rule['allows']>
      ? Unquote<Text> extends string
        ? undefined
        : 'needs label: text'
      : `has no case ${Label & string}`

type Allowed<Allows> = Allows extends ((label: string) => label is infer Label extends string) ? Label : string

type MissingCase<Needed, Seen> = Needed extends readonly [infer Label extends string, ...infer Rest]
  ? Label extends Seen
    ? MissingCase<Rest, Seen>
    : `needs the case ${Label}`
  : never

export const readCases = (given: string[], rule: Cases, fail: Fail): Map<string, string> => {
  const cases = new Map<string, string>()
  for (const pair of given) {
    const [label, text] = around(pair, ':')
    if (text === undefined || notLabel(label)) return fail('needs label: text')
    if (cases.has(label)) fail(`has the case ${label} twice`)
    if (!rule.allows(label)) fail(`has no case ${label}`)
    cases.set(label, unquote(text) ?? fail('needs label: text'))
  }
  for (const label of rule.needs) if (!cases.has(label)) fail(`needs the case ${label}`)
  return cases
}
