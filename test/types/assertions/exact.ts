// The assertions that every type test rests on must be able to fail.
import { exact, typeOf } from '../exact'

exact<{ a: 1 }, { a: 1 }>()
// @ts-expect-error any is not a wildcard
exact<any, 1>()
// @ts-expect-error nor is never
exact<never, 1>()
// @ts-expect-error a subtype is not enough
exact<1, number>()
// @ts-expect-error modifiers count
exact<{ readonly a: 1 }, { a: 1 }>()

typeOf([1]).is<number[]>()
// @ts-expect-error any is not a wildcard
typeOf(JSON.parse('1')).is<number>()
