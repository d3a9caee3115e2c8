import type { Alphabet } from './alphabet'
import type { IsHuge } from './measure'
import type { Chars, IsLiteral } from './text'

type CompareChars<A extends string, B extends string> = Alphabet extends `${string}${A}${infer Later}`
  ? Alphabet extends `${string}${B}${string}`
    ? Later extends `${string}${B}${string}`
      ? -1
      : 1
    : -1
  : Alphabet extends `${string}${B}${string}`
    ? 1
    : -1 | 1

type FirstDifference<A, B> = A extends `${infer X}${infer As}`
  ? B extends `${infer Y}${infer Bs}`
    ? X extends Y
      ? FirstDifference<As, Bs>
      : CompareChars<X, Y>
    : 1
  : -1

/** Passes over a shared beginning a block at a time, so that long strings stay within the recursion limit. */
type CompareLiterals<A, B> = A extends `${Chars<'500'>}${infer As}`
  ? A extends `${infer Block}${As}`
    ? B extends `${Block}${infer Bs}`
      ? CompareLiterals<As, Bs>
      : FirstDifference<Block, B>
    : never
  : FirstDifference<A, B>

/** -1, 0 or 1 in the order of character codes; all three when either string is not a literal. */
export type CompareStrings<A, B> = A extends string
  ? B extends string
    ? IsLiteral<A> | IsLiteral<B> extends true
      ? `${A}` extends `${B}`
        ? 0
        : IsHuge<A | B> extends true
          ? -1 | 1
          : CompareLiterals<`${A}`, `${B}`>
      : -1 | 0 | 1
    : never
  : never
