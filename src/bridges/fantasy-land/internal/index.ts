// The helper types in the signatures of `hkt-land/fantasy-land`, for the compiler to name in a library's declarations.
export type * from '../../classes'
export type * from '../instance'
export type * from '../methods'
export type * from '../wrapped'
