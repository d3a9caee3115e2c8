import type { Tag } from './conversion'

/** A `Pattern`, as the run time reads it. */
export type AnyPattern = Tag | readonly AnyPattern[] | { readonly each: AnyPattern }

export const isTag = (value: unknown): value is Tag => typeof value === 'string' || typeof value === 'number'

/** `Array.isArray`, which alone narrows to `any[]` and keeps readonly arrays in the other branch. */
export const isArray = (value: unknown): value is readonly unknown[] => Array.isArray(value)

/** `cube`, `[move, mesh]` or `mesh[]`. A pattern that is not one literal gives a union, or a wide string. */
export type LabelOf<P> = P extends Tag
  ? `${P}`
  : P extends { readonly each: infer Each }
    ? `${LabelOf<Each>}[]`
    : `[${Listed<P>}]`

type Listed<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? Rest extends readonly []
    ? LabelOf<First>
    : `${LabelOf<First>}, ${Listed<Rest>}`
  : string

export const labelOf = (pattern: AnyPattern): string =>
  isTag(pattern)
    ? `${pattern}`
    : isArray(pattern)
      ? `[${pattern.map(labelOf).join(', ')}]`
      : `${labelOf(pattern.each)}[]`
