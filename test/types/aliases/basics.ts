import type * as L from 'hkt-land/types'
import { exact } from '../exact'
import type { Id } from './fixtures'

exact<L.Falsy, false | '' | 0 | 0n | null | undefined>()
exact<[L.Extends<{}, L.EmptyObject>, L.Extends<1, L.EmptyObject>, L.Extends<[], L.EmptyObject>], [true, false, false]>()
exact<[L.Extends<7, L.LiteralUnion<1, number>>, L.Extends<'7', L.LiteralUnion<1, number>>], [true, false]>()
exact<L.Extends<typeof Date, L.Class<Date>>, true>()
exact<keyof L.TypeofMap, ReturnType<typeof typeOfAnything>>()
export const typeOfAnything = (value: unknown) => typeof value

exact<L.Digit, `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`>()
exact<Lowercase<L.Letter> | Uppercase<L.Letter>, L.Letter>()
exact<Extract<'a' | 'Z' | 'é' | '1' | 'ab', L.Letter>, 'a' | 'Z'>()

type OnDay<Day extends string> = Day extends unknown
  ? `${Day}T23:59:00.120Z` extends L.IsoDateTime
    ? Day
    : never
  : never
exact<OnDay<'2024-12-31' | '0001-02-29' | '-000001-01-01'>, '2024-12-31' | '0001-02-29' | '-000001-01-01'>()
exact<OnDay<'2024-13-01' | '2024-00-01' | '2024-01-00' | '2024-01-32' | '2024-02-30' | '2024-1-1' | 'x-01-01'>, never>()
exact<L.Extends<'2024-01-01', L.IsoDateTime>, false>()

exact<L.GuardedType<(value: string | number, index: number) => value is string>, string>()
exact<L.GuardedType<((value: unknown) => value is 1) | ((value: unknown) => value is 2) | (() => boolean)>, 1 | 2>()
exact<L.Widen<`a${string}` | 1n | false | undefined>, string | bigint | boolean | undefined>()
exact<L.Widen<Id>, Id>()
exact<L.Simplify<(Date & { a: 1 }) | Id | (() => 1)>, (Date & { a: 1 }) | Id | (() => 1)>()

exact<[L.If<true, 1, 2>, L.If<false, 1, 2>, L.If<false, 1>, L.If<never, 1, 2>], [1, 2, never, never]>()
// @ts-expect-error the claim is false
export type Refuted = L.Expect<L.IsEqual<1, 2>>
// @ts-expect-error the claim may be false
export type Undecided = L.Expect<boolean>
