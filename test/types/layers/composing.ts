import {
  composeDown,
  composeUp,
  produce,
  wrap,
  type ComposeDownLayers,
  type ComposeUpLayers,
  type Layer,
} from 'hkt-land/layers'
import type { Identity } from 'hkt-land/fn'
import { exact, typeOf } from '../exact'
import { addId, box, measureBody, needsUser, print, stringifyBody } from './fixtures'

const down = composeDown(stringifyBody, measureBody, box)
const up = composeUp(box, measureBody, stringifyBody)
typeOf(down).is<ComposeDownLayers<[typeof stringifyBody, typeof measureBody, typeof box]>>()
typeOf(up).is<ComposeUpLayers<[typeof box, typeof measureBody, typeof stringifyBody]>>()
exact<typeof down, typeof up>()
typeOf(down({ a: 1, body: null })).is<[{ a: number; body: number }]>()
typeOf(wrap({ a: 1 }).with(addId, up, box)).is<[[{ a: number; id: number; body: number }]]>()
typeOf(produce<[{ a: 1; body: number }]>().with(down).from).is<
  (innermost: { a: 1; body: unknown }) => [{ a: 1; body: number }]
>()
// @ts-expect-error the order matters
typeOf(composeDown(addId, box)).is<ComposeUpLayers<[typeof addId, typeof box]>>()

// The types form a monoid too
typeOf(composeDown(composeDown(stringifyBody, measureBody), box)).is<typeof down>()
typeOf(composeDown(stringifyBody, composeUp(box, measureBody))).is<typeof down>()
typeOf(composeDown(composeDown(), down, composeUp())).is<typeof down>()
typeOf(composeDown()(new Date())).is<Date>()

// What a later layer needs, and no earlier one gives, is asked of the input
const identified = composeDown(addId, needsUser)
typeOf(identified({ user: '' })).is<{ user: string; id: number }>()
// @ts-expect-error there is no user
identified({})
// @ts-expect-error there is no user
wrap({}).with(identified)

// A clash is reported at the layer that does not accept
composeDown(
  measureBody,
  addId,
  // @ts-expect-error the body is a number
  measureBody,
  box,
)
composeUp(
  box,
  // @ts-expect-error the body is a number
  measureBody,
  addId,
  measureBody,
)
composeDown(
  print,
  // @ts-expect-error it gets text
  print,
)
declare const numberedUser: Layer<{ user: number }, Identity, Identity>
composeDown(
  needsUser,
  // @ts-expect-error no user is both text and a number
  numberedUser,
)
composeDown(
  needsUser,
  // @ts-expect-error no record is a number
  print,
)

// Twenty layers, flat and nested
const five = composeDown(box, composeDown(box, composeDown(box, composeDown(box, box))))
type Five<X> = [[[[[X]]]]]
typeOf(composeUp(five, composeUp(five, composeUp(five, five)))(new Date())).is<Five<Five<Five<Five<Date>>>>>()
const four = [stringifyBody, addId, measureBody, needsUser] as const
typeOf(composeDown(...four, ...four, ...four, ...four, ...four)({ user: '', body: 1 })).is<{
  user: string
  body: number
  id: number
}>()
