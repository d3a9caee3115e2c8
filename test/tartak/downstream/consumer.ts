import type { Call } from 'hkt-land/fn'
import type { add, class as boxed, greet } from './base.tartak.js'
import * as library from './library.js'
import type { paramsOf } from './uses.tartak.js'

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...same: Same<Actual, Expected> extends true ? [] : [never]
) => void
declare function make<T>(): T

exactly<120>()(library.plain)
exactly<readonly [[1, 2], { value: 1 }, 1 | 2]>()(library.shapes)
exactly<[3, 12, 3]>()(
  make<[Call<typeof library.halfApplied, 2>, Call<typeof library.closure, 2>, Call<typeof library.constant, 2>]>(),
)
exactly<6>()(library.wrapped(3))
exactly<{ id: string }>()(library.routed('/users/:id', { id: '7' }))
exactly<3>()(library.partlyKnown(2))
exactly<[unknown, string]>()(library.besideUnknown(make<string>()))
exactly<['hello you', undefined]>()(library.defaulted('you'))
exactly<3>()(library.throughCall(2))
exactly<'1,2'>()(library.inTuple(2, 1))
exactly<6>()(library.inObject(3))
exactly<6>()(library.inCall(3))
exactly<readonly [{ a: string }, '/:a', '/:a']>()(library.inferred)
exactly<[[1], ['hi you', '!']]>()(make<[boxed<1>, greet<'you', 'hi', '!'>]>())

// @ts-expect-error The result is exact.
exactly<number>()(library.wrapped(3))
// @ts-expect-error The route has no such parameter.
library.routed('/users/:id', { name: '7' })
// @ts-expect-error An annotation binds TypeScript callers.
make<add<'one', 2>>()
// @ts-expect-error So does that of a parameter with a default.
make<greet<'you', 1>>()
// @ts-expect-error An argument is missing.
make<paramsOf>()
