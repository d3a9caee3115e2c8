import type { Identical } from '../../types/support/identity'
import type { Text as JoinItems } from '../tuples/transform'
import type { FitsCopies } from './measure'
import type { SplitString } from './split'
import type { IsLiteral, LongerThan } from './text'

/** As in JavaScript, the empty string is also found at both ends. */
type Pieces<From extends string, S> =
  Identical<From, ''> extends true ? ['', ...SplitString<'', S>, ''] : SplitString<From, S>

/** A short filler cannot make too long a result, so only a long one is measured. */
type IsWithinLimit<To, Count> = To extends LongerThan<'100'> ? FitsCopies<To, Count> : true

type Filled<To extends string, Parts extends string[]> = Parts extends [infer Untouched]
  ? Untouched
  : IsLiteral<To> | IsWithinLimit<To, Parts['length']> extends true
    ? JoinItems<To, Parts>
    : string

export type Replaced<From extends string, To, S> = To extends string
  ? S extends string
    ? Pieces<`${From}`, `${S}`> extends infer Parts extends string[]
      ? Filled<To, Parts>
      : never
    : never
  : never
