import type { Fn } from 'hkt-land/fn'

export interface Dup extends Fn {
  return: [this['arg0'], this['arg0']]
}

export interface Shout extends Fn<string> {
  return: Uppercase<this['arg0']>
}

/** `boolean` for a union of text and something else. */
export interface IsText extends Fn {
  return: this['arg0'] extends infer X ? (X extends string ? true : false) : never
}

export interface Link {
  v: 1
  next?: Link
}

export type Id = string & { __brand: 'id' }

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

export declare const tag: unique symbol
export type Tag = typeof tag
