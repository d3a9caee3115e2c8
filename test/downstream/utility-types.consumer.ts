import { typeOf } from './exact.js'
import { edited, guards, resultOf } from './utility-types.library.js'

typeOf(Array<unknown>().filter(guards.isNullish)).is<(null | undefined)[]>()
typeOf(resultOf(() => 1)).is<number>()

const row = edited({ id: 1, on: true })
typeOf(row.assigned).is<{ id: string; at: 1; on: boolean }>()
typeOf(row.overwritten).is<{ id: string; on: boolean }>()
typeOf(row.rest).is<{ on: boolean }>()
typeOf(row.shared).is<{ id: number }>()
typeOf(row.optional.id).is<number | undefined>()
typeOf(row.required.id).is<number>()
typeOf(row.patch).is<{ row?: { id?: number; on?: boolean } }>()
typeOf(row.writable).is<{ id: number; on: boolean }>()
typeOf(row.branded.__brand).is<'row'>()
typeOf(row.value).is<number | boolean>()
typeOf(row.key).is<'id' | 'on'>()
// @ts-expect-error the field is readonly
row.frozen.row.id = 2
