import { typeOf } from './exact.js'
import * as library from './types.library.js'

const row = { id: 1, 2: 'two' }
typeOf(Array<unknown>().filter(library.guards.isNullish)).is<(null | undefined)[]>()
typeOf(library.functions.getPath({ row }, 'row', 2)).is<string>()
typeOf(library.functions.objectKeys(row)).is<('id' | '2')[]>()
library.present(row.id > 0 ? row : null).id.toFixed()
typeOf(library.keysOf(row)).is<('id' | '2')[]>()
typeOf(library.entriesOf(row)).is<(['id', number] | ['2', string])[]>()
typeOf(library.entriesAround(row.id)).is<(['value', number] | ['1', boolean])[]>()
typeOf(library.valuesOf(row)).is<(number | string)[]>()
typeOf(library.first(row.id)).is<number>()
typeOf(library.reader({ row })('row.id')).is<number>()
typeOf(library.frozenBox([row.id])).is<{ readonly value: readonly number[] }>()
typeOf(library.withDefaults({ retry: { wait: 1 } })).is<{ retry: { times: number; wait: number } }>()
typeOf(library.mergedBox({ c: 2 })).is<{ a: { b: number; c: number } }>()
typeOf(library.drafted(row.id)).is<{ id?: number; value: number }>()
// @ts-expect-error no such path
library.reader({ row })('row.di')
// @ts-expect-error the list is readonly
library.frozenBox([1]).value.push(2)
