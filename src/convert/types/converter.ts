import type { Functor, Traversable, Type, Types } from '../../index'
import type { Conversions } from '../conversion'
import type { ConvertibleTo } from './convertible-to'
import type { Effect, TablesOf, TypeWithTag } from './graph'

// Each alias here has a test of its own that waits for its arguments, so that declarations of generic code show its name.

/** Every tag that the graph mentions. */
export type ConversionTag<G = Conversions> = [G] extends [unknown] ? TablesOf<G>['tags'] : never

/** The type that has the tag: what `to(tag)` gives. */
export type ConversionOutput<Tag, G = Conversions> = [Tag, G] extends [unknown, unknown]
  ? TypeWithTag<TablesOf<G>, Tag>
  : never

/** What `to(tag)` takes: `ConvertibleTo` of the type that has the tag. For a union of tags, what converts to each. */
export type ConversionInput<Tag, G = Conversions> = [Tag, G] extends [unknown, unknown]
  ? Accepting<Tag, G> extends (value: infer Input) => void
    ? Input
    : never
  : never

type Accepting<Tag, G> = Tag extends unknown ? (value: ConvertibleTo<ConversionOutput<Tag, G>, G>) => void : never

/** The union, over the steps of the graph, of F's leading arguments, right-aligned in four places. */
export type ConversionLeading<G = Conversions> = [G] extends [unknown] ? Joined<TablesOf<G>['edges']['effect']> : never

type Joined<All extends Effect> = [All['leading'][0], All['leading'][1], All['leading'][2], All['leading'][3]]

/** The cheapest way to convert a value. */
export interface Route {
  readonly cost: number
  /** The dotted keys of the steps, in the order that they run. */
  readonly steps: readonly string[]
}

// In `lift`, the first member of the union gives a literal its context. The second serves where H is invariant or open.
/** Converts the values of the graph `G`. */
export interface Converter<in out G = Conversions> {
  /** The function that converts a value by the cheapest route. It throws a `ConversionError` if there is none. */
  readonly to: <Tag extends ConversionTag<G>>(tag: Tag) => (value: ConversionInput<Tag, G>) => ConversionOutput<Tag, G>
  /** `to`, for every value in a functor. */
  readonly lift: <H extends Types, Tag extends ConversionTag<G>>(
    functor: Functor<H>,
    tag: Tag,
  ) => <A extends ConversionInput<Tag, G> = ConversionInput<Tag, G>, E = never, R = never, S = never, T = never>(
    values: Type<H, [T, S, R, E, ConversionInput<Tag, G>]> | Type<H, [T, S, R, E, A]>,
  ) => Type<H, [T, S, R, E, ConversionOutput<Tag, G>]>
  /** The route that `to` would take, or `undefined`. It runs no step, and never throws. */
  readonly route: (value: unknown, tag: ConversionTag<G>) => Route | undefined
}

/** Converts the values of the graph `G`, inside the monad `F`. */
export interface ConverterIn<in out F extends Types, in out G = Conversions> {
  /** The function that converts a value by the cheapest route. It throws a `ConversionError` if there is none. */
  readonly to: <Tag extends ConversionTag<G>>(
    tag: Tag,
  ) => (value: ConversionInput<Tag, G>) => InMonad<F, ConversionLeading<G>, ConversionOutput<Tag, G>>
  /** `to`, for every value in a traversable, with the effects gathered outside it. */
  readonly lift: <H extends Types, Tag extends ConversionTag<G>>(
    traversable: Traversable<H>,
    tag: Tag,
  ) => <A extends ConversionInput<Tag, G> = ConversionInput<Tag, G>, E = never, R = never, S = never, T = never>(
    values: Type<H, [T, S, R, E, ConversionInput<Tag, G>]> | Type<H, [T, S, R, E, A]>,
  ) => InMonad<F, ConversionLeading<G>, Type<H, [T, S, R, E, ConversionOutput<Tag, G>]>>
  /** The route that `to` would take, or `undefined`. It runs no step, and never throws. */
  readonly route: (value: unknown, tag: ConversionTag<G>) => Route | undefined
}

// `[…][0]` keeps this name out of hovers and declarations.
type InMonad<F extends Types, Leading extends readonly unknown[], A> = [
  Type<F, [Leading[0], Leading[1], Leading[2], Leading[3], A]>,
][0]
