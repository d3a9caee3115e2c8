import type { Constant, Identity, Objects } from 'hkt-land/fn'
import { composeDown, composeUp, produce, wrap, type Layer } from 'hkt-land/layers'

type Fields = Record<string, unknown>

export const stringify =
  <Key extends string>(key: Key): Layer<Fields, Objects.Update<Key, string>, Objects.Update<Key, unknown>> =>
  (before) => ({ ...before, [key]: JSON.stringify(before[key]) })

export const textBody = stringify('body')
export const addId: Layer<object, Objects.Update<'id', number>, Objects.Omit<'id'>> = (before) => ({ ...before, id: 1 })
const checks: Layer<object, Identity, Identity>[] = []
const print: Layer<number, Constant<string>, Constant<number>> = (before) => before.toFixed()

export const down = composeDown(textBody, addId)
export const up = composeUp(addId, textBody)
export const alone = composeDown(print)
export const wrapped = wrap({ body: 1 }).with(textBody)
export const produced = produce<{ body: string }>().with(textBody)

// Half applied
export const compose = composeDown
export const start = wrap
export const wrapper = wrap({ body: 1 })
export const wrapWith = wrap({ body: 1 }).with
export const producer = produce<{ body: string }>()
export const produceWith = produce<{ body: string }>().with

// Generic in the value
export const called = <X extends { body: unknown }>(x: X) => textBody(x)
export const calledComposed = <X extends { body: unknown }>(x: X) => down(x)
export const wrapAny = <X extends { body: unknown }>(x: X) => wrap(x).with(down, (reply: object) => [reply])
export const wrapNested = <X>(x: X) => wrap({ body: x, data: x }).with(down)
export const wrapChecked = <X extends object>(x: X) => wrap(x).with(...checks)
export const produceAny = <X extends { body: string }>() => produce<X>().with(textBody)
export const produceNested = <X>() => produce<{ body: string; data: X }>().with(textBody).from

// Generic in the layers
export const downFor = <Key extends string>(key: Key) => composeDown(stringify(key), addId)
export const upFor = <Key extends string>(key: Key) => composeUp(addId, stringify(key))
export const wrapFor = <Key extends string>(key: Key) => wrap({ a: 1 }).with(stringify(key))
export const calledFor = <Key extends string>(key: Key) => stringify(key)({ a: 1 })
export const produceFor = <Key extends string>(key: Key) => produce<{ a: string }>().with(stringify(key))
export const wrapBy = <Layers extends ((before: never) => unknown)[]>(...layers: Layers) =>
  wrap({ body: 1 }).with(...layers)
export const composeBy = <Layers extends ((before: never) => unknown)[]>(...layers: Layers) => composeDown(...layers)

export const checked = ((n) => n + 1) satisfies Layer<number, Constant<number>, Constant<number>>
