// Read the parameters of 10 routes.
import type { Pipe, Tuples, Strings, Objects, Match, ComposeLeft } from 'hkt-land/fn'
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

type Params<R> = Pipe<
  R,
  [
    Strings.Split<'/'>,
    Tuples.Filter<Strings.StartsWith<'{'>>,
    Tuples.Map<ComposeLeft<[Strings.Trim<'{' | '}'>, Strings.Split<'='>]>>,
    Tuples.ToUnion,
    Objects.FromEntries,
    Objects.MapValues<Match<[Match.With<'int', number>, Match.With<'text', string>]>>,
  ]
>
type Got = [
  Params<'/v2/shops/{shopId=int}/by/{shopTag=text}'>,
  Params<'/v2/carts/{cartId=int}/by/{cartTag=text}'>,
  Params<'/v2/orders/{orderId=int}/by/{orderTag=text}'>,
  Params<'/v2/teams/{teamId=int}/by/{teamTag=text}'>,
  Params<'/v2/repos/{repoId=int}/by/{repoTag=text}'>,
  Params<'/v2/songs/{songId=int}/by/{songTag=text}'>,
  Params<'/v2/albums/{albumId=int}/by/{albumTag=text}'>,
  Params<'/v2/citys/{cityId=int}/by/{cityTag=text}'>,
  Params<'/v2/banks/{bankId=int}/by/{bankTag=text}'>,
  Params<'/v2/notes/{noteId=int}/by/{noteTag=text}'>,
]

export const exact: Same<
  Got,
  [
    { shopId: number; shopTag: string },
    { cartId: number; cartTag: string },
    { orderId: number; orderTag: string },
    { teamId: number; teamTag: string },
    { repoId: number; repoTag: string },
    { songId: number; songTag: string },
    { albumId: number; albumTag: string },
    { cityId: number; cityTag: string },
    { bankId: number; bankTag: string },
    { noteId: number; noteTag: string },
  ]
> = true
