// What a deep function gives for a recursive type, for the compiler to name in a library's declarations.
export type { MappedFields, MappedParts } from '../objects/leaves'
export type { RenamedFields, RenamedParts, RestyledFields, RestyledParts } from '../objects/rename'
