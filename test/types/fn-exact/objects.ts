// What programs that come from hotscript rely on.
import type { $, F, O } from 'hkt-land/fn'
import { exact } from '../exact'

exact<$<O.Partial, HTMLElement>['id'], string | undefined>()
// @ts-expect-error a one-level function skips no object
exact<$<O.Partial, HTMLElement>, HTMLElement>()

type Problem = { name: string; message: string; stack: string; cause: { error_code: 1 } }
exact<$<O.CamelCaseDeep, Problem>['cause'], { errorCode: 1 }>()

exact<$<O.Assign, { id: 1; title: string }, { id: 2; [at: number]: boolean }>['title'], string>()
exact<$<O.Assign, { readonly a: 1 }, { b: 2 }>, { a: 1; b: 2 }>()

export const headers: $<O.KebabCase, { [name: `x-${string}`]: string; maxAge: number }> = { 'max-age': 1 }
exact<$<O.Get<string>, Record<string, { b: 1 }>>, unknown>()

exact<$<F.Parameter, (a: string, b: number) => void, 0>, string>()
