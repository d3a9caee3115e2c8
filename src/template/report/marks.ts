import type { Argument, DefaultKey, OperationsOn, TypeKeys } from '../schema'
import type { ArgumentList, ParsesAs } from '../syntax/arguments'
import type { ReadCall } from '../syntax/chain'
import type { Split, Trim } from '../syntax/text'

/** A fault, shown where it is. */
export interface Mark<Words extends string = string> {
  mark: `[Error:${Words}]`
}

/** The rest of a placeholder, once for each name that completes its `?`. */
export interface Completions<Texts extends string = string> {
  completions: Texts
}

/** The inside of a faulty placeholder, as a list of texts and marks that may end in completions. */
export type Annotate<Inside, Fault extends string, S> =
  Split<Inside, '|'> extends [infer Head extends string, ...infer Calls]
    ? Fault extends `there is no type ${infer Asked}`
      ? Head extends `${infer Name}#${infer Type}`
        ? OrMark<Complete<Type, Asked, TypeKeys<S>, Calls>, [`${Name}#`], Fault>
        : never
      : Fault extends 'expected a name' | 'expected one quoted text'
        ? [Mark<Fault>]
        : AnnotateCalls<Calls, Head extends `${string}#${infer Type}` ? Trim<Type> : DefaultKey<S>, S, [Head], Fault>
    : never

type OrMark<Texts extends string, Before extends unknown[], Fault extends string> = [Texts] extends [never]
  ? [Mark<Fault>]
  : [...Before, Completions<Texts>]

/** `Text` and the calls after it, with each of the `Names` that fits in place of `Asked`, if that ends in `?`. */
type Complete<Text, Asked extends string, Names, Calls> = Asked extends `${infer Start}?`
  ? Text extends `${infer Before}${Asked}${infer After}`
    ? `${Before}${Extract<Names, `${Start}${string}`>}${After}${Piped<Calls>}`
    : never
  : never

type Piped<Calls, Text extends string = ''> = Calls extends [infer Call extends string, ...infer Rest]
  ? Piped<Rest, `${Text}|${Call}`>
  : Text

// A fault that has no mark of its own replaces the whole inside, unless a mark stands before it.
type AnnotateCalls<Calls, Type, S, Done extends unknown[], Fault extends string> = Calls extends [
  infer Call extends string,
  ...infer Rest,
]
  ? ReadCall<Trim<Call>, Type, S> extends [infer Returns]
    ? AnnotateCalls<Rest, Returns, S, [...Done, `|${Call}`], Fault>
    : Complete<Call, NameOf<Call>, keyof OperationsOn<S, Type>, Rest> extends infer Texts extends string
      ? [Texts] extends [never]
        ? AnnotateCall<Call, ReadCall<Trim<Call>, Type, S>, Type, S> extends infer Pieces extends unknown[]
          ? [...Done, ...Pieces] extends string[]
            ? [Mark<Fault>]
            : AnnotateCalls<Rest, ReturnsOf<NameOf<Call>, Type, S>, S, [...Done, '|', ...Pieces], Fault>
          : never
        : [...Done, '|', Completions<Texts>]
      : never
  : Done extends string[]
    ? [Mark<Fault>]
    : Done

type NameOf<Call extends string> = Trim<Call extends `${infer Name}(${string}` ? Name : Call>

type Declared<Name, Type, S> = Name extends keyof OperationsOn<S, Type> ? OperationsOn<S, Type>[Name] : undefined

/** After an unknown operation the chain goes on with the default type. */
type ReturnsOf<Name, Type, S> =
  Declared<Name, Type, S> extends { readonly returnType: infer Returns } ? Returns : DefaultKey<S>

type AnnotateCall<Call extends string, Fault, Type, S> = Fault extends `expected ) after the arguments of ${string}`
  ? [Call]
  : Declared<NameOf<Call>, Type, S> extends { readonly args: infer Wanted }
    ? Fault extends `${NameOf<Call>} needs a ${string}`
      ? AnnotateArguments<
          Trim<Call> extends `${string}(${infer Inside})` ? ArgumentList<Inside> : [],
          Wanted,
          S
        > extends [',', ...infer Pieces]
        ? [`${NameOf<Call>}(`, ...Pieces, ')']
        : never
      : [Call]
    : [Mark<`Didn't expect Operation Key |${NameOf<Call>}|.`>]

/** Each argument, or a mark in its place, after a comma. */
type AnnotateArguments<Given, Wanted, S> = Wanted extends readonly [infer First extends Argument, ...infer Others]
  ? Given extends [infer Text, ...infer Rest]
    ? [
        ',',
        ParsesAs<Text, First['type'], S> extends true ? Text : Expected<First>,
        ...AnnotateArguments<Rest, Others, S>,
      ]
    : [',', Expected<First>, ...AnnotateArguments<[], Others, S>]
  : []

type Expected<Wanted extends Argument> = Mark<`Expected Type:${Wanted['type']}`>
