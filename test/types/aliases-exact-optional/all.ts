// The same answers hold with exactOptionalPropertyTypes.
import '../aliases/basics'
import '../aliases/every-alias-on-extremes'
import '../aliases/every-alias-on-index-signatures'
import '../aliases/every-alias-on-unions'
import '../aliases/functions'
import '../aliases/generic'
import '../aliases/objects'
import '../aliases/paths'
import '../aliases/utility-types'
import '../aliases/weak-spots'
import type { DeepMerge, DeepPartial, DeepRequired, SetNullable, SetOptional, Spread } from 'hkt-land/types'
import { exact } from '../exact'

// A written undefined stays, and none is added.
exact<DeepRequired<{ a?: { b?: 1 | undefined } }>, { a: { b: 1 | undefined } }>()
exact<Spread<{ a: 1 }, { a?: 2 | undefined }>, { a: 1 | 2 | undefined }>()
exact<DeepMerge<{ a: { b: 1 } }, { a?: { b?: undefined } }>, { a: { b: 1 | undefined } }>()
// @ts-expect-error the key may be missing, but not undefined
export const optional: SetOptional<{ a: 1; b: 2 }, 'a'> = { a: undefined, b: 2 }
// @ts-expect-error the same, further in
export const partial: DeepPartial<{ a: { b: 1 } }> = { a: { b: undefined } }
// @ts-expect-error only null is added
export const nullable: SetNullable<{ a?: 1 }, 'a', null> = { a: undefined }
