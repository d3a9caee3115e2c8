// The helper types in the signatures of `hkt-land/fp-ts`, for the compiler to name in a library's declarations.
export type * from '../../classes'
export type * from '../classes'
export type * from '../kind'
export type * from '../registries'
