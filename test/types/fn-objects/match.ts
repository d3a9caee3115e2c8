import type { $, arg0, arg1, arg2, arg3, args, Match } from 'hkt-land/fn'
import { exact } from '../exact'
import type { Dup, Id, Json, Link, Shout } from './fixtures'

type Letter = Match<[Match.With<'a', 1>, Match.With<'b', 2>]>
exact<$<Letter, 'a' | 'b'>, 1 | 2>()
exact<$<Letter, 'c'>, never>()
exact<$<Letter, string>, never>()
exact<$<Letter, any>, 1 | 2>()
exact<$<Letter, never>, never>()
exact<$<Letter, 'a', 'surplus'>, 1>()
exact<$<Match<'a', readonly [Match.With<string, Shout>]>>, 'A'>()
exact<$<Match<[Match.With<1, 'one'>, Match.With<never, 'none'>]>, never>, 'none'>()
exact<$<Match<[Match.With<1, 'one'>, Match.With<any, Dup>]>, unknown>, [unknown, unknown]>()
exact<$<Match<[Match.With<1, any>]>, 1>, any>()
exact<$<Match<[Match.With<1, never>, Match.With<any, 2>]>, 1>, never>()
exact<$<Match<(Match.With<1, 'a'> | Match.With<number, 'b'> | Match.With<2, 'c'>)[]>, 1>, 'a' | 'b'>()
exact<$<Match<[]>, 1>, never>()
// @ts-expect-error the handler takes text
export type HandlerTakesText = $<Match<[Match.With<1, Shout>]>, 1>
// @ts-expect-error an Fn is no clause
export type IsNoClause = $<Match<[Dup]>, 1>

// Patterns without captures are used as they are
type Is<Pattern, X> = $<Match<[Match.With<Pattern, true>, Match.With<any, false>]>, X>
class Secret {
  private readonly hidden = 1
}
exact<Is<() => void, 1>, false>()
exact<Is<() => void, () => 1>, true>()
exact<Is<Date, {}>, false>()
exact<Is<Id, string>, false>()
exact<Is<Secret, {}>, false>()
exact<Is<{ a: arg0; b: Secret }, { a: 1; b: {} }>, false>()
exact<Is<Json, { a: [1] }>, true>()
exact<Is<Link, { v: 1; next: { v: 2 } }>, false>()

// Captures
type Parts<Pattern, X> = $<Match<[Match.With<Pattern, args>, Match.With<any, 'no'>]>, X>
exact<Parts<{ a: arg3; b: { c: [arg1, arg0] }; d: arg2 }, { a: 4; b: { c: [2, 1] }; d: 3 }>, [1, 2, 3, 4]>()
exact<Parts<{ a: arg1 }, { a: 1 }>, [1]>()
exact<Parts<{ a: arg0; b: arg0 }, { a: 1; b: 2 }>, [1 | 2]>()
exact<Parts<{ a: arg0; b: arg1; c: arg2 }, { a: any; b: never; c: unknown }>, [any, never, unknown]>()
exact<Parts<{ a: arg0 }, { a: 1 | 2 }>, [1 | 2]>()
exact<Parts<{ a: arg0 }, { a: 1 } | { a: 2 } | { b: 3 }>, [1] | [2] | 'no'>()
exact<Parts<{ a: arg0 }, { a?: 1 }>, 'no'>()
exact<Parts<{ a?: arg0; b: 1 }, { b: 1 }>, [undefined]>()
exact<Parts<{ a: arg0 } | { b: arg0 }, { b: 2 }>, [2]>()
exact<Parts<{ a: arg0<string> }, { a: 'x' } | { a: 1 }>, ['x'] | 'no'>()
exact<Parts<arg0<string>, 'x' | 1>, ['x'] | 'no'>()
exact<Parts<Record<string, arg0>, { a: 1; b: 2 }>, [1 | 2]>()
exact<Parts<[arg0, ...arg1[], arg2], [1, 2, 3, 4]>, [1, 2 | 3, 4]>()
exact<Parts<readonly [arg0, arg1?], readonly [1]>, [1, undefined]>()
exact<Parts<arg0[], [1, 2] | string[]>, [1 | 2] | [string]>()
exact<Parts<[arg0], [1, 2]>, 'no'>()
exact<Parts<Promise<arg0>, Promise<1> | 1>, [1] | 'no'>()
exact<Parts<Map<arg0, Set<arg1>>, Map<1, Set<2>>>, [1, 2]>()
exact<Parts<(a: arg0) => arg1, ((a: 1) => 2) | 1>, [1, 2] | 'no'>()
exact<Parts<{ get(): arg0 }, { get(): 1 }>, [1]>()
exact<Parts<{ a: [arg0] }, any>, [any] | 'no'>()
