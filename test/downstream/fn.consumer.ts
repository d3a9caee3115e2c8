import type { Call, Identity, Numbers, Tuples } from 'hkt-land/fn'
import { exact, typeOf } from './exact.js'
import * as library from './fn.library.js'

type Negate = Numbers.Negate

exact<[Call<library.Count, [1, 2]>, Call<library.Longest, ['a']>], [2, number]>()

typeOf(library.pairs).is<[1, 1][]>()
typeOf(library.groups).is<Call<Tuples.GroupBy<Identity>, string[]>>()
exact<Call<Call<typeof library.step, 0>, [1, 2]>, 3>()
typeOf(library.count<[1, 2]>([1, 2])).is<2>()

typeOf(library.appended<2>()).is<[1, 2]>()
typeOf(library.total<[1, 2]>()).is<3>()

typeOf(library.called<Negate>()).is<-1>()
typeOf(library.composed<Negate>()).is<-1>()
typeOf(library.filled<Negate>()).is<-1>()
typeOf(library.mapped<Negate>()).is<[-1]>()
typeOf(library.applied<Negate, 2>()).is<-2>()
typeOf(library.piped<Negate>()).is<-1>()
exact<Call<ReturnType<typeof library.curried<Numbers.Sub>>, 3>, -2>()

typeOf(library.wrapped({ made_at: 1 })).is<{ theData: { madeAt: number } }>()
typeOf(library.frozen({ a: [1] })).is<readonly [{ readonly a: readonly number[] }]>()
typeOf(library.shouted('a')).is<readonly ['A']>()
typeOf(library.summed<2>()).is<3>()
typeOf(library.longest<'a'>()).is<number>()
typeOf(library.firstOf<[1, 2]>()).is<1 | 2>()
// @ts-expect-error the inner keys are renamed too
typeOf(library.wrapped({ made_at: 1 })).is<{ theData: { made_at: number } }>()
