// The helper types in the signatures of `hkt-land/fp-ts`, for the compiler to name in a library's declarations.
export type { AnyInstance, Resolved } from '../../classes'
export type { FpTsInstance, FromFpTs, OfOneType } from '../from-fp-ts'
export type { FpTsArity, FpTsKind, FpTsUris } from '../kind'
export type { Fitting, ToFpTs } from '../to-fp-ts'
