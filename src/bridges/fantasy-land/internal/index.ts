// The helper types in the signatures of `hkt-land/fantasy-land`, for the compiler to name in a library's declarations.
export type { AnyInstance, KeysOf, PlainTypes, Resolved, TwoParameterMethod } from '../../classes'
export type { FromFantasyLand } from '../instance'
export type { Holding } from '../wrapped'
