import { sequenceT } from 'fp-ts/lib/Apply.js'
import { typeOf } from './exact.js'
import { N, ord } from './to-fp-ts.library.js'

typeOf(N.of(1)).is<number | null | undefined>()
typeOf(sequenceT(N)(N.of(1), N.of('a'))).is<[number, string] | null | undefined>()
typeOf(ord.compare(1, 2)).is<-1 | 0 | 1>()

// @ts-expect-error it may be absent, and is no string
export const wrong: string = N.of(1)
