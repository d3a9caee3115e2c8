import type { Call, Done, Fn, Loop, Next, Strings } from 'hkt-land/fn'

export interface Unwrap extends Fn {
  return: this['arg0'] extends [infer Inner] ? Next<Inner> : Done<this['arg0']>
}

declare const apply: <F extends Fn>() => <const X>(x: X) => Call<F, X>
declare const matches: <P extends string, S extends string>(pattern: P, text: S) => Call<Strings.Matches<P>, S>
declare const accepts: <const Dfa extends Strings.DFA, S extends string>(
  dfa: Dfa,
  text: S,
) => Call<Strings.DFAAccepts<Dfa>, S>

export const core = apply<Loop<Unwrap>>()
export const isEmail = apply<Strings.IsEmail>()
export const matcher =
  <P extends string>(pattern: P) =>
  <S extends string>(text: S) =>
    matches(pattern, text)
export const onlyAs = <S extends string>(text: S) =>
  accepts({ startState: 'on', acceptStates: 'on', transitions: { on: { a: 'on' } } }, text)
