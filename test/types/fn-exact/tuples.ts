// With `exactOptionalPropertyTypes`, an optional item keeps an `undefined` that was written, and gains none.
import type { $, T } from 'hkt-land/fn'
import { exact } from '../exact'

type Maybe = [0, (2 | undefined)?]

exact<$<T.Last, Maybe>, 0 | 2 | undefined>()
exact<$<T.Reverse, Maybe>, [0] | [2 | undefined, 0]>()
exact<$<T.Tail, Maybe>, [] | [2 | undefined]>()
exact<$<T.Append<3>, Maybe>, [0, 3] | [0, 2 | undefined, 3]>()
exact<$<T.Map<T.Create>, Maybe>, [[0], [2 | undefined]?]>()
exact<$<T.Reverse, Maybe & { brand: 'b' }>, [0] | [2 | undefined, 0]>()
exact<$<T.Last, [0, 2?]>, 0 | 2>()
exact<$<T.Map<T.Create>, [0, 2?]>, [[0], [2]?]>()
// @ts-expect-error the item may be there and be undefined
exact<$<T.Last, Maybe>, 0 | 2>()
