import type { Fn } from '../core/fn'
import type { MisfitAmong, Unless } from '../core/misfit'
import type { Run } from '../core/run'

export type List = readonly unknown[]

type Each<F extends Fn, T extends List> = { [I in keyof T]: Run<F, T[I]> }

export type Mapped<F extends Fn, T extends List> = Unless<MisfitAmong<Each<F, T>>, Each<F, T>>

export type Reversed<T extends List> = T extends readonly [infer First, ...infer Rest]
  ? [...Reversed<Rest>, First]
  : [...T]

export type Appended<X, T extends List> = [...T, X]
