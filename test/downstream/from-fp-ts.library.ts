import * as A from 'fp-ts/lib/Array.js'
import type { URIS } from 'fp-ts/HKT.js'
import * as RT from 'fp-ts/lib/ReaderTask.js'
import * as S from 'fp-ts/lib/string.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as These from 'fp-ts/lib/These.js'
import * as Tree from 'fp-ts/lib/Tree.js'
import { type FpTs, fromFpTs, toFpTs } from 'hkt-land/fp-ts'

export const te = fromFpTs(TE.Monad)
export const list = fromFpTs(A.Monad)
export const these = fromFpTs(These.getMonad(S.Semigroup))
export const pointed = fromFpTs(Tree.Pointed)
export const roundTrip = toFpTs(fromFpTs(RT.Monad))
export const bridges = { fromFpTs, toFpTs }
export const lambdas = <Uri extends URIS>(lambda: FpTs<Uri>) => [lambda]
