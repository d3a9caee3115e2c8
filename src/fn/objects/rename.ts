import type { Fn } from '../core/fn'
import type { MisfitIn } from '../core/misfit'
import type { Run } from '../core/run'
import type { ToCamelCase, ToKebabCase, ToSnakeCase } from '../strings/case'

export type Style = 'camel' | 'snake' | 'kebab'

/** Naming a style, and not an Fn, spares each key the cost of a call. */
export type Restyled<K, S> = K extends string
  ? S extends 'snake'
    ? ToSnakeCase<K>
    : S extends 'camel'
      ? ToCamelCase<K>
      : ToKebabCase<K>
  : K

/** F of a key. Where F wants text, a number is given as the text that it is at run time, and a symbol stays. */
export type Renamed<F extends Fn, K> = [MisfitIn<Run<F, K>>] extends [never]
  ? Run<F, K>
  : K extends number
    ? Run<F, `${K}`> extends `${K}`
      ? K
      : Run<F, `${K}`>
    : K extends symbol
      ? K
      : Run<F, K>

export type RenamingMisfits<F extends Fn, K> = K extends unknown ? MisfitIn<Renamed<F, K>> : never
