// A layer's own parameter and result can be read off its type.
import type { Objects } from 'hkt-land/fn'
import type { Layer } from 'hkt-land/layers'
import { exact } from '../exact'

type AddLength = Layer<{ body: string }, Objects.Update<'length', number>, Objects.Omit<'length'>>

exact<Parameters<AddLength>, [before: { body: string }]>()
exact<ReturnType<AddLength>, { body: string; length: number }>()
// @ts-expect-error it is not `any`
exact<ReturnType<AddLength>, any>()
