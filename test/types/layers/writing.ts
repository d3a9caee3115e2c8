import type { Constant, Fn, Functions, Identity, Objects, Tuples } from 'hkt-land/fn'
import { composeDown, produce, wrap, type Layer } from 'hkt-land/layers'
import { exact, typeOf } from '../exact'
import { addId, box, measureBody, stringifyBody } from './fixtures'

// A layer is a function that can be called
typeOf(stringifyBody({ headers: null, body: { a: 1 } })).is<{ headers: null; body: string }>()
typeOf(box(Math.random() > 0.5)).is<[boolean]>()
typeOf([{ a: 1 }].map(addId)).is<{ a: number; id: number }[]>()
// @ts-expect-error a number is no record
stringifyBody(1)

// Its body is checked
type Stringify = typeof stringifyBody
// @ts-expect-error the body must become text
export const leavesBody: Stringify = (before) => before
// @ts-expect-error the body must become text
export const wrongBody: Stringify = (before) => ({ ...before, body: 1 })
// @ts-expect-error it must take any record
export const tooChoosy: Stringify = (before: { body: number }) => ({ body: `${before.body}` })
export const annotated: Stringify = (before: Record<string, unknown>) => ({ ...before, body: '' })
// @ts-expect-error it has another effect
export const mislabelled: Layer<Record<string, unknown>, Identity, Identity> = stringifyBody

const dropSecret: Layer<{ id: number; secret: string }, Objects.Omit<'secret'>, Objects.Update<'secret', string>> = ({
  secret,
  ...rest
}) => rest
typeOf(wrap({ id: 1, secret: '', name: '' }).with(dropSecret)).is<{ id: number; name: string }>()

// Generic layers
const stringify =
  <Key extends string>(
    key: Key,
  ): Layer<Record<string, unknown>, Objects.Update<Key, string>, Objects.Update<Key, unknown>> =>
  (before) => ({ ...before, [key]: JSON.stringify(before[key]) })

const set =
  <Key extends string, Value>(key: Key, value: Value): Layer<object, Objects.Update<Key, Value>, Objects.Omit<Key>> =>
  (before) => ({ ...before, [key]: value })

const replace =
  <Before, After>(f: (before: Before) => After): Layer<Before, Constant<After>, Constant<Before>> =>
  (before) =>
    f(before)

const tap =
  <Subject>(look: (subject: Subject) => void): Layer<Subject, Identity, Identity> =>
  (before) => {
    look(before)
    return before
  }

typeOf(wrap({ a: 1, b: 2, c: 3 }).with(stringify('a'), stringify('b'))).is<{ a: string; b: string; c: number }>()
typeOf(
  wrap({ a: 1 }).with(
    set('at', new Date()),
    tap((_: { at: Date }) => {}),
  ),
).is<{ a: number; at: Date }>()
typeOf(wrap(1).with(replace((n: number) => n > 0))).is<boolean>()
typeOf(produce<{ a: string; b: 1 }>().with(stringify('a')).from).is<
  (innermost: { a: unknown; b: 1 }) => { a: string; b: 1 }
>()

// Twenty of them, each adding a key
const five = <Prefix extends string>(p: Prefix) =>
  [set(`${p}0`, 0), set(`${p}1`, 1), set(`${p}2`, 2), set(`${p}3`, 3), set(`${p}4`, 4)] as const
const grown = wrap({ first: '' }).with(...five('a'), ...five('b'), ...five('c'), ...five('d'))
typeOf(grown.first).is<string>()
exact<keyof typeof grown, 'first' | `${'a' | 'b' | 'c' | 'd'}${0 | 1 | 2 | 3 | 4}`>()

// Generic code that uses layers
const respond = <Reply extends Record<string, unknown>>(reply: Reply) => wrap(reply).with(stringifyBody, addId)
typeOf(respond({ status: 200, body: [1] })).is<{ status: number; body: string; id: number }>()

const boxed = <X>(x: X) => wrap(x).with(box)
typeOf(boxed(new Date())).is<[Date]>()
// @ts-expect-error the constraint has no body
export const measure = <Reply extends { status: number }>(reply: Reply) => wrap(reply).with(measureBody)

const stringifyAndAddId = <Key extends string>(key: Key) => composeDown(stringify(key), addId)
typeOf(wrap({ a: 1 }).with(stringifyAndAddId('a'))).is<{ a: string; id: number }>()

// Layers over functions
interface Promised extends Fn {
  return: Promise<this['arg0']>
}
interface Settled extends Fn {
  return: Awaited<this['arg0']>
}

const later: Layer<(input: string) => unknown, Functions.MapReturnType<Promised>, Functions.MapReturnType<Settled>> =
  (before) => async (input) =>
    before(input)

const fromNumber: Layer<
  (input: string) => unknown,
  Functions.MapParameters<Constant<[input: number]>>,
  Functions.MapParameters<Constant<[input: string]>>
> = (before) => (input) => before(input.toFixed())

const withFirst =
  <First>(
    first: First,
  ): Layer<
    (first: First, ...rest: any[]) => unknown,
    Functions.MapParameters<Tuples.Tail>,
    Functions.MapParameters<Tuples.Prepend<First>>
  > =>
  (before) =>
  (...rest) =>
    before(first, ...rest)

typeOf(wrap((text: string) => text.length).with(later, fromNumber)).is<(input: number) => Promise<number>>()
typeOf(wrap((text: string, times: number) => text.repeat(times)).with(withFirst('ab'))).is<(times: number) => string>()
produce<(input: number) => Promise<boolean>>()
  .with(fromNumber, later)
  .from((input) => {
    typeOf(input).is<string>()
    return input === ''
  })
produce<(input: number) => Promise<boolean>>()
  .with(fromNumber, later)
  // @ts-expect-error the handler must give a boolean
  .from((input) => input)
wrap((text: string) => text.length).with(
  fromNumber,
  // @ts-expect-error by now the function takes a number
  later,
)
// @ts-expect-error the result must be a promise
export const notLater: typeof later = (before) => (input) => before(input)
