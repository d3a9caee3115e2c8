import { toFpTs } from 'hkt-land/fp-ts'
import { nullable, numberOrd } from 'hkt-land/instances'

export const N = toFpTs(nullable)
export const ord = toFpTs(numberOrd)
