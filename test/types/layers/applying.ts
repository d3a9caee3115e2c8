import { produce, wrap, type Producer, type Wrapper } from 'hkt-land/layers'
import { exact, typeOf } from '../exact'
import { addId, box, measureBody, needsUser, print, stringifyBody } from './fixtures'

// wrap
typeOf(wrap(1)).is<Wrapper<number>>()
typeOf(wrap({ headers: null, body: { a: 1 } }).with(stringifyBody)).is<{ headers: null; body: string }>()
typeOf(wrap({ body: true }).with(stringifyBody, measureBody, addId, box)).is<[{ body: number; id: number }]>()
typeOf(wrap({ a: 1 }).with()).is<{ a: number }>()
typeOf(wrap(1).with(print, (text: string) => text.length > 0)).is<boolean>()

interface Reply {
  readonly status: 200 | 404
  note?: string
  body: unknown
}
declare const reply: Reply
declare const either: { kind: 'a'; body: 1 } | { kind: 'b' }
declare const anything: any
typeOf(wrap(reply).with(stringifyBody)).is<{ readonly status: 200 | 404; note?: string; body: string }>()
typeOf(wrap(either).with(stringifyBody)).is<{ kind: 'a'; body: string } | { kind: 'b'; body: string }>()
typeOf(wrap(anything).with(print)).is<string>()

// @ts-expect-error a number is no record
wrap(1).with(stringifyBody)
// @ts-expect-error a layer is a function
wrap(1).with(2)
wrap({ body: true }).with(
  stringifyBody,
  measureBody,
  addId,
  // @ts-expect-error by now the body is a number
  measureBody,
  box,
)
wrap({ body: true }).with(
  // @ts-expect-error the body is not yet text
  measureBody,
  stringifyBody,
)
wrap(1).with(
  print,
  // @ts-expect-error a plain function is checked too
  (n: number) => n,
)

// An array of layers, and a choice of layers
declare const checks: (typeof needsUser)[]
declare const boxes: (typeof box)[]
declare const choice: typeof addId | typeof box
typeOf(wrap({ user: '' }).with(addId, ...checks, box)).is<[{ user: string; id: number }]>()
typeOf(wrap(1).with(...boxes)).is<unknown>()
typeOf(wrap({ a: 1 }).with(choice)).is<{ a: number; id: number } | [{ a: number }]>()
// @ts-expect-error there is no user
wrap({}).with(...checks)

// produce
type Needed<Source extends { from: (innermost: never) => unknown }> = Parameters<Source['from']>[0]
const text = produce<{ headers: null; body: string }>().with(stringifyBody)
const measured = produce<[{ body: number; id: number }]>().with(box, addId, measureBody, stringifyBody)
const guarded = produce<{ id: number }>().with(addId, needsUser)
typeOf(produce<1>()).is<Producer<1>>()
const bare = produce<1>().with()
exact<Needed<typeof text>, { headers: null; body: unknown }>()
exact<Needed<typeof measured>, { body: unknown }>()
exact<Needed<typeof guarded>, { user: string }>()
exact<Needed<typeof bare>, 1>()
typeOf(text.from({ headers: null, body: { a: 1 } })).is<{ headers: null; body: string }>()
typeOf(measured.from({ body: null })).is<[{ body: number; id: number }]>()
typeOf(guarded.from({ user: '' })).is<{ id: number }>()
typeOf(bare.from(1)).is<1>()
// @ts-expect-error the headers are missing
text.from({ body: 1 })

produce<{ body: number }>().with(
  needsUser,
  // @ts-expect-error it gives text, never a number
  stringifyBody,
)
produce<{ body: number }>().with(
  // @ts-expect-error the layer inside it gives a number
  measureBody,
  addId,
  measureBody,
)

// Twenty layers
const ten = [box, box, box, box, box, box, box, box, box, box] as const
const six = [stringifyBody, measureBody, addId, stringifyBody, measureBody, addId] as const
const sixUp = [addId, measureBody, stringifyBody, addId, measureBody, stringifyBody] as const
type Ten<X> = [[[[[[[[[[X]]]]]]]]]]
typeOf(wrap(1).with(...ten, ...ten)).is<Ten<Ten<number>>>()
typeOf(wrap({ a: 1 }).with(...six, ...six, ...six, stringifyBody, addId)).is<{ a: number; body: string; id: number }>()
typeOf(produce<Ten<Ten<1>>>().with(...ten, ...ten).from).is<(innermost: 1) => Ten<Ten<1>>>()
produce<{ a: 1; body: string }>()
  .with(stringifyBody, addId, ...sixUp, ...sixUp, ...sixUp)
  .from({ a: 1, body: null })
wrap({ a: 1 }).with(
  ...six,
  ...six,
  ...six,
  addId,
  // @ts-expect-error the twentieth gets a number
  measureBody,
)
