import type { _, Call, Misfit, Strings, Tuples } from 'hkt-land/fn'
import type { Digit, Letter } from 'hkt-land/types'
import { exact } from '../exact'

type Matches<Pattern extends string, S> = Call<Strings.Matches<Pattern>, S>
type Needs<Pattern extends string> = Matches<Pattern, ''> extends Misfit<unknown, infer Expected> ? Expected : never

exact<Matches<'/\\bcat\\b/i', 'a CAT sat'>, true>()
exact<Matches<'/^(a*)*b$/', 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'>, false>()
exact<Matches<'/^a/b$/u', 'a/b'>, true>()
exact<Call<Strings.Matches<_, 'b'>, '/a|b/'>, true>()
exact<Call<Tuples.Filter<Strings.Matches<'/^#[0-9a-f]{6}$/'>>, ['#00ff7f', 'red']>, ['#00ff7f']>()
// @ts-expect-error the answer is exact
exact<Matches<'/a/', 'b'>, boolean>()

// A character is a code point on every compiler, and half of a pair stands alone.
exact<[Matches<'/^.$/', '😀'>, Matches<'/^[😀]{2}$/', '😀😀'>, Matches<'/^[😀]$/', '😁'>], [true, true, false]>()
exact<Matches<'/^.x$/', '\ud83dx'>, true>()

exact<Matches<'/a/', 'a' | 'ab'>, true>()
exact<Matches<'/a/', 'a' | 'b'>, boolean>()
exact<[Matches<'/a/', string>, Matches<'/a/', `a${string}`>, Matches<'/a/', any>], [boolean, boolean, boolean]>()
exact<Matches<string, 'a'>, boolean>()
exact<[Matches<'/é/i', 'É'>, Matches<'/\u212a/i', 'k'>], [boolean, boolean]>()

exact<Matches<'/(a/', 'a'>, Misfit<Strings.Matches<'/(a/'>, 'a closing )', '/(a/'>>()
exact<Needs<'a'>, '/pattern/flags'>()
exact<Needs<'/a/g'> | Needs<'/a/ii'>, 'flags among i, m, s and u'>()
exact<Needs<'/a(?=b)/'> | Needs<'/(?<!a)b/'>, 'no lookaround'>()
exact<Needs<'/(a)\\1/'>, 'a supported escape, not \\1'>()
exact<Needs<'/[z-a]/'> | Needs<'/[a-é]/'> | Needs<'/[\\d-x]/'>, 'an ascending range within ASCII'>()
exact<Needs<'/(?<a>x)(?<a>y)/'> | Needs<'/(?<1>x)/'>, 'a new name for the group, in ASCII'>()
exact<Needs<'/a{2,1}/'>, 'counts that ascend'>()
exact<Needs<'/a{99999999999}/'>, '{n}, {n,} or {n,m}, with counts below 100,000'>()
// @ts-expect-error a misfit is a compile error where the types are known
export type Refused = Call<Strings.Matches<'/*/'>, 'a'>

type OddAs = {
  startState: 'even'
  acceptStates: 'odd'
  transitions: { even: { a: 'odd' }; odd: { a: 'even'; '': 'odd' } }
}
type EndsInOne = {
  startState: '0'
  acceptStates: '1' | 'smile'
  transitions: { 0: { 0: '0'; 1: '1'; '😀': 'smile' }; 1: { 0: '0'; 1: '1' } }
}
type Accepts<Dfa extends Strings.DFA, S> = Call<Strings.DFAAccepts<Dfa>, S>

exact<[Accepts<OddAs, 'abcdefghijaa'>, Accepts<OddAs, 'aa'>, Accepts<OddAs, 'b'>], [true, false, false]>()
exact<[Accepts<EndsInOne, '0101'>, Accepts<EndsInOne, '10'>, Accepts<EndsInOne, ''>], [true, false, false]>()
exact<[Accepts<EndsInOne, '0😀'>, Accepts<EndsInOne, '0😁'>, Accepts<EndsInOne, '😀1'>], [true, false, false]>()
exact<[Accepts<OddAs, 'a' | 'b'>, Accepts<OddAs, string>, Accepts<Strings.DFA, 'a'>], [boolean, boolean, boolean]>()
// @ts-expect-error an automaton needs its transitions
export type Incomplete = Strings.DFAAccepts<{ startState: 'a'; acceptStates: 'a' }>

exact<[Strings.AlphaChar, Strings.NumChar, Strings.AlphaNumChar], [Letter, Digit, Letter | Digit]>()

type Samples = ['', 'ab', 'a1', '12', '1e-3', '+1E3', '1.5', 'a.b@c-d.e', 'a@-b', 'é']
exact<Call<Tuples.Filter<Strings.IsAlpha>, Samples>, ['', 'ab']>()
exact<Call<Tuples.Filter<Strings.IsNonEmptyAlpha>, Samples>, ['ab']>()
exact<Call<Tuples.Filter<Strings.IsAlphaNum>, Samples>, ['', 'ab', 'a1', '12']>()
exact<Call<Tuples.Filter<Strings.IsNonEmptyAlphaNum>, Samples>, ['ab', 'a1', '12']>()
exact<Call<Tuples.Filter<Strings.IsDirectInt>, Samples>, ['12']>()
exact<Call<Tuples.Filter<Strings.IsUnsignedIntDecimal>, Samples>, ['12', '1e-3']>()
exact<Call<Tuples.Filter<Strings.IsIntDecimal>, Samples>, ['12', '1e-3', '+1E3']>()
exact<Call<Tuples.Filter<Strings.IsEmail>, Samples>, ['a.b@c-d.e']>()
exact<Call<Strings.IsAlpha<'ab'>>, true>()
