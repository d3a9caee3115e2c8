import { exact, typeOf } from './exact.js'
import { bridges, lambdas, list, pointed, roundTrip, te, these } from './from-fp-ts.library.js'

type Either<E, A> = { readonly _tag: 'Left'; readonly left: E } | { readonly _tag: 'Right'; readonly right: A }

typeOf(te.of(1)()).is<Promise<Either<never, number>>>()
typeOf(list.of(1)).is<number[]>()
typeOf(these.of(1)._tag).is<'Left' | 'Right' | 'Both'>()
typeOf(pointed.of(1).value).is<number>()
typeOf(roundTrip.of(1)({})()).is<Promise<number>>()
typeOf(bridges.fromFpTs(bridges.toFpTs(list)).of(1)).is<number[]>()
exact<ReturnType<typeof lambdas<'Array'>>[number]['arity'], 1>()

// @ts-expect-error a TaskEither is no string
export const wrong: string = te.of(1)
// @ts-expect-error nor is a ReaderTask
export const wrongAgain: string = roundTrip.of(1)
