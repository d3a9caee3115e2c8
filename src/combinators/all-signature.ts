import type { WhenOpen } from '../kinds/arity'
import type { Same } from '../kinds/compare'
import type { Expecting } from '../kinds/expecting'
import type { Inferred } from '../kinds/inference'
import type { Compatible } from '../kinds/join'
import type { Kind } from '../kinds/kind'
import type { IfKnown, Refused } from '../kinds/refusal'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Neutrals, Unconstrained } from '../kinds/variance'
import type { IsValue, ValueOf } from '../kinds/widen'

export type All<F extends Types> = WhenOpen<F, OpenAll<F>, WideningAll<F>>

type Collection<Item> = readonly Item[] | [] | { readonly [key: PropertyKey]: Item }

type AnyValues = Collection<unknown> | object

// `AnyResult` is never inferred. A plain `any` in its place would become the result of `M.of(x)`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every invariant argument
type OpenAll<F extends Types> = <Values extends AnyValues, E = never, R = never, S = never, T = never, AnyResult = any>(
  values: EachOf<Values, Type<F, [T, S, R, E, NoInfer<AnyResult>]>, AfterItems<Values, E, AnyResult>>,
) => Type<F, [T, S, R, E, { -readonly [K in keyof Values]: OpenValueOf<F, Values[K]> }]>

type EachOf<Values, Item, Whole> =
  (Whole & (readonly Item[] | { readonly [key: string]: Item })) | (Values & { readonly [K in keyof Values]: Item })

/**
 * `Values`, but `unknown` while the items are being read, or it would hide the expected error from an `M.of(x)` among
 * them. An `Unconstrained` one stays hidden, since such an item would then disagree with any that has no error.
 */
type AfterItems<Values, E, NeverInferred> = IfKnown<[NeverInferred] extends [unknown] ? true : false, Values, unknown> &
  IfKnown<Same<E, Unconstrained>, Values, unknown>

type OpenValueOf<F, Value> = Inferred<F, Value> extends [unknown, unknown, unknown, unknown, infer A] ? A : never

export interface WideningAll<F extends Types> {
  <Values extends AnyValues, Expected = never>(
    values: Checked<F, Values, Values | NoInfer<Collection<Kind<F, Neutrals<F>>>>>,
  ): Expecting<F, Expected, EachSlots<F, Values>, Results<F, Values>>
}

type Results<F, Values> = 0 extends 1 & Values ? unknown : { -readonly [K in keyof Values]: ValueOf<F, Values[K]> }

/** Each item or field in a tuple of its own, so that a union stays one. Of a union of records, those of every member. */
type Items<Values> = Values extends unknown ? ItemsAt<Values, Keys<Values>> : never
type ItemsAt<Values, Key> = Key extends keyof Values ? [Values[Key]] : never
type Keys<Values> = Values extends readonly unknown[]
  ? number extends Values['length']
    ? number
    : keyof Values & `${number}`
  : keyof Values

type EachSlots<F, Values, Item = Items<Values>> = Item extends [unknown] ? Slots<F, Item[0]> : never
type EachIsValue<F, Item> = Item extends [unknown] ? IsValue<F, Item[0]> : never

// `Values` is its constraint until the compiler has read the items that are calls of generic functions.
type Checked<F extends Types, Values, Accepted> =
  Same<Values, AnyValues> extends true
    ? Accepted
    : [EachIsValue<F, Items<Values>>, Compatible<F, EachSlots<F, Values>>] extends [true, true]
      ? Accepted
      : NoInfer<Refused<`all: ${Fault<F, Values>}`>>

type Fault<F extends Types, Values> = [Exclude<Values, readonly unknown[]>] extends [never]
  ? FaultOfItems<F, Values>
  : Values extends Iterable<unknown>
    ? 'expected a tuple, an array or a record'
    : FaultOfItems<F, Values>

type FaultOfItems<F extends Types, Values> =
  Items<Values> extends [Type<F>]
    ? 'an invariant type argument differs between the values'
    : Items<Values> extends [Type<F> | undefined]
      ? 'a value is optional, or may be undefined'
      : 'not every item is a value of this applicative'
