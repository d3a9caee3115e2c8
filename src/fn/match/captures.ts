import type { List } from '../../types/support/shapes'
import type { Levels } from '../../types/support/levels'
import type { Capture, Contents, HasCapture, Shape } from './pattern'

/** What a pattern captures in X, which matches it, in the order of the captures' indices. */
export type Captured<Pattern, X> = InOrder<Search<Pattern, X, `.${Levels}`>>

/** A union of `[index, part]`. */
type Search<Pattern, X, Left> = [HasCapture<Pattern>, Left] extends [true, `.${infer Fewer}`]
  ? InMember<Pattern, X, Fewer>
  : never

type InMember<Pattern, X, Left> =
  Pattern extends Capture<infer Index, infer Constraint>
    ? [Index, unknown extends X ? X : Extract<X, Constraint>]
    : X extends Shape<Pattern>
      ? Pattern extends List
        ? InList<Pattern, unknown extends X ? X[] : X, Left>
        : [Contents<Pattern>] extends [never]
          ? InFields<Pattern, X, Left>
          : InList<Contents<Pattern>, unknown extends X ? X[] : Contents<X>, Left>
      : never

/** The intersection of keys lets an index signature on either side meet the other's fields. */
type InFields<Pattern, X, Left, K extends keyof Pattern = keyof Pattern> = K extends unknown
  ? Search<Pattern[K], [K & keyof X] extends [never] ? undefined : X[K & keyof X], Left>
  : never

/** Pairs items from the front, then from the back. The pattern's rest element gets all that remain. */
type InList<Pattern, X, Left> = [Pattern, X] extends [infer Wanted extends List, infer Items extends List]
  ? Wanted extends readonly []
    ? never
    : '0' extends keyof Wanted
      ? Search<Wanted[0], Items[0], Left> | InList<AfterFirst<Wanted>, AfterFirst<Items>, Left>
      : [Wanted, Items] extends [readonly [...infer Before, infer Last], readonly [...infer Earlier, infer LastItem]]
        ? Search<Last, LastItem, Left> | InList<Before, Earlier, Left>
        : Search<Wanted[number], Items[number], Left>
  : never

type AfterFirst<T> = T extends readonly [unknown?, ...infer Rest] ? Rest : T

type InOrder<Found, Indices = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]> = [Found] extends [never]
  ? []
  : Indices extends [infer Index, ...infer Later]
    ? [...At<Extract<Found, [Index, unknown]>>, ...InOrder<Exclude<Found, [Index, unknown]>, Later>]
    : []

type At<Found extends List> = [Found] extends [never] ? [] : [Found[1]]
