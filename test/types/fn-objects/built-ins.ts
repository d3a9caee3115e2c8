// A function of one level edits whatever object it is given. A deep one leaves built-in objects alone.
import type { $, Identity, O, S } from 'hkt-land/fn'
import { exact } from '../exact'
import type { Shout } from './fixtures'

interface Element {
  id: string
  tabIndex?: number
  readonly style: { fontSize: string }
  addEventListener(): void
  dispatchEvent(): void
}
exact<$<O.Partial, Element>, Partial<Element>>()
exact<$<O.Required, Element>, Required<Element>>()
exact<$<O.Readonly, Element>, Readonly<Element>>()
exact<$<O.Mutable, Readonly<Element>>, { -readonly [K in keyof Element]: Element[K] }>()
exact<keyof $<O.SnakeCase, Element>, 'id' | 'tab_index' | 'style' | 'add_event_listener' | 'dispatch_event'>()
exact<keyof $<O.MapKeys<Shout>, Element>, Uppercase<keyof Element>>()
exact<$<O.AllPaths, Element>, keyof Element | 'style.fontSize'>()
exact<$<O.AllPaths, { at: Element }>, 'at'>()
exact<$<O.PartialDeep, { at: Element }>, { at?: Element }>()
// @ts-expect-error it is not skipped
exact<$<O.Partial, Element>, Element>()

exact<$<O.Readonly, Error>, Readonly<Error>>()
exact<$<O.Partial, Map<1, 2>>['size'], number | undefined>()
exact<$<O.KebabCase, RegExp>['last-index'], number>()
exact<$<O.Partial, { (): 1; a: 2 }>, (() => 1) & { a?: 2 }>()
exact<$<O.Readonly, Set<1> & { name: 'a' }>, Readonly<Set<1> & { name: 'a' }>>()
exact<$<O.MapKeys<S.Prepend<'at'>>, [7, 8]>, { at0: 7; at1: 8 }>()
exact<$<O.MapKeys<Identity>, [7, 8]>, [7, 8]>()
exact<$<O.MapKeys<Shout>, 7[]>, 7[]>()
exact<$<O.CamelCase, 7[]>, 7[]>()

// Records that only look like built-in objects
type Problem = { name: string; message: string; stack: string; cause: { error_code: 1 } }
exact<$<O.CamelCaseDeep, Problem>['cause'], { errorCode: 1 }>()
exact<$<O.PartialDeep, { name: 'a'; message: string; stack?: string; cause?: unknown }>['name'], 'a' | undefined>()
exact<$<O.CamelCaseDeep, [{ [Symbol.toStringTag]: 'a'; a_b: 1 }]>, [{ [Symbol.toStringTag]: 'a'; aB: 1 }]>()

// The weak collections are entered
exact<$<O.PartialDeep, WeakMap<object, { on: boolean }>>, WeakMap<object, { on?: boolean }>>()
exact<$<O.CamelCaseDeep, WeakSet<{ a_b: 1 }>>, WeakSet<{ aB: 1 }>>()
