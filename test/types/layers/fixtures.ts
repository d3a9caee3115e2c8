import type { Constant, Fn, Identity, Objects } from 'hkt-land/fn'
import type { Layer } from 'hkt-land/layers'

export const stringifyBody: Layer<
  Record<string, unknown>,
  Objects.Update<'body', string>,
  Objects.Update<'body', unknown>
> = (before) => ({ ...before, body: JSON.stringify(before.body) })

export const measureBody: Layer<{ body: string }, Objects.Update<'body', number>, Objects.Update<'body', string>> = (
  before,
) => ({ ...before, body: before.body.length })

export const addId: Layer<object, Objects.Update<'id', number>, Objects.Omit<'id'>> = (before) => ({ ...before, id: 1 })

export const needsUser: Layer<{ user: string }, Identity, Identity> = (before) => before

export const print: Layer<number, Constant<string>, Constant<number>> = (before) => before.toFixed(2)

interface Boxed extends Fn {
  return: [this['arg0']]
}

export const box: Layer<unknown, Boxed, Objects.Get<0>> = (before) => [before]
