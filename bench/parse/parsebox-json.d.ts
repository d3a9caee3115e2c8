// JSON in ParseBox. It has no mappings, so it gives the tokens in nested tuples, which is less work than a value.
import type { Static } from '@sinclair/parsebox'

type Text = Static.String<['"']>
type Pair = Static.Tuple<[Text, Static.Const<':'>, Json]>

type Comma = Static.Const<','>
type Pairs = Static.Optional<Static.Tuple<[Pair, Static.Array<Static.Tuple<[Comma, Pair]>>]>>
type Items = Static.Optional<Static.Tuple<[Json, Static.Array<Static.Tuple<[Comma, Json]>>]>>

export type Json = Static.Union<
  [
    Text,
    Static.Number,
    Static.Tuple<[Static.Const<'{'>, Pairs, Static.Const<'}'>]>,
    Static.Tuple<[Static.Const<'['>, Items, Static.Const<']'>]>,
    Static.Const<'true'>,
    Static.Const<'false'>,
    Static.Const<'null'>,
  ]
>
