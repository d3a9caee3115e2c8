import type { Identity, Objects } from 'hkt-land/fn'
import { composeDown, composeUp, produce, wrap } from 'hkt-land/layers'
import type { ComposeDownLayers, ComposeUpLayers, Layer } from 'hkt-land/layers'
import { typeOf } from '../exact'
import { addId, box, measureBody, print, stringifyBody } from './fixtures'

// A generic composed layer can be returned under an alias
type Pass = Layer<Record<string, unknown>, Identity, Identity>
type Text<Key extends string> = Layer<
  Record<string, unknown>,
  Objects.Update<Key, string>,
  Objects.Update<Key, unknown>
>
type Down<Key extends string> = ComposeDownLayers<[Pass, Text<Key>]>
type Up<Key extends string> = ComposeUpLayers<[Text<Key>, Pass, Pass]>
declare const pass: Pass
declare function text<Key extends string>(key: Key): Text<Key>
const down = <Key extends string>(key: Key): Down<Key> => composeDown(pass, text(key))
const up = <Key extends string>(key: Key): Up<Key> => composeUp(text(key), pass, pass)
// @ts-expect-error it has another effect
export const other = <Key extends string>(key: Key): Down<Key> => composeDown(text(key), addId)
typeOf(down('a')({ a: 1 })).is<{ a: string }>()
typeOf(up('a')({ a: 1 })).is<{ a: string }>()

// A layer that is called takes what `wrap` does
interface Reply {
  status: 200
  body: unknown
}
declare class Message {
  body: number
}
declare const reply: Reply
typeOf(stringifyBody(reply)).is<{ status: 200; body: string }>()
typeOf(stringifyBody(new Message())).is<{ body: string }>()
typeOf(composeDown(stringifyBody, measureBody)(reply)).is<{ status: 200; body: number }>()
typeOf([reply].map(stringifyBody)).is<{ status: 200; body: string }[]>()
// @ts-expect-error a list is no record
stringifyBody([1])
// @ts-expect-error the body may be no text
measureBody(reply)

// What any result meets asks only for the subject
typeOf(produce<unknown>().with(stringifyBody).from).is<(innermost: Record<string, unknown>) => unknown>()
typeOf(produce<unknown>().with(addId, measureBody).from).is<(innermost: { body: string }) => unknown>()
typeOf(produce<{}>().with(print).from).is<(innermost: number) => {}>()
produce<object | number>().with(stringifyBody).from({ body: 1 })
produce<unknown>().with(box, stringifyBody).from({ body: 1 })
produce<any>().with(stringifyBody).from({ body: 1 })
produce<{ body: string; a: 1 } | number>().with(stringifyBody).from({ body: 1, a: 1 })
// @ts-expect-error it gives a record
produce<string | number>().with(stringifyBody)

// Composing one layer changes nothing
export const same: typeof stringifyBody = composeDown(stringifyBody)
export const padded: typeof addId = composeUp(composeDown(), addId, composeUp())
export const generic = <Key extends string>(key: Key): Text<Key> => composeDown(text(key))
typeOf(composeDown(box)).is<typeof box>()
// @ts-expect-error it has another effect
export const different: typeof stringifyBody = composeDown(addId)

// A waiting result has the field that the last layer sets
export const bodyOf = <X extends { body: unknown }>(x: X): string => wrap(x).with(stringifyBody).body
