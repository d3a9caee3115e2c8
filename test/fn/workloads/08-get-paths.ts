// Look up 20 dotted paths.
import type { Call, Objects } from 'hkt-land/fn'
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

type Model = {
  shopInfo: { shopName: string; totalCount: number; lastEdit: { shopEditorId: number; isDraft: boolean } }
  cartInfo: { cartName: string; totalCount: number; lastEdit: { cartEditorId: number; isDraft: boolean } }
  orderInfo: { orderName: string; totalCount: number; lastEdit: { orderEditorId: number; isDraft: boolean } }
  teamInfo: { teamName: string; totalCount: number; lastEdit: { teamEditorId: number; isDraft: boolean } }
  repoInfo: { repoName: string; totalCount: number; lastEdit: { repoEditorId: number; isDraft: boolean } }
  songInfo: { songName: string; totalCount: number; lastEdit: { songEditorId: number; isDraft: boolean } }
  albumInfo: { albumName: string; totalCount: number; lastEdit: { albumEditorId: number; isDraft: boolean } }
  cityInfo: { cityName: string; totalCount: number; lastEdit: { cityEditorId: number; isDraft: boolean } }
  bankInfo: { bankName: string; totalCount: number; lastEdit: { bankEditorId: number; isDraft: boolean } }
  noteInfo: { noteName: string; totalCount: number; lastEdit: { noteEditorId: number; isDraft: boolean } }
}
type Got = [
  Call<Objects.Get<'shopInfo.shopName'>, Model>,
  Call<Objects.Get<'shopInfo.lastEdit.shopEditorId'>, Model>,
  Call<Objects.Get<'cartInfo.cartName'>, Model>,
  Call<Objects.Get<'cartInfo.lastEdit.cartEditorId'>, Model>,
  Call<Objects.Get<'orderInfo.orderName'>, Model>,
  Call<Objects.Get<'orderInfo.lastEdit.orderEditorId'>, Model>,
  Call<Objects.Get<'teamInfo.teamName'>, Model>,
  Call<Objects.Get<'teamInfo.lastEdit.teamEditorId'>, Model>,
  Call<Objects.Get<'repoInfo.repoName'>, Model>,
  Call<Objects.Get<'repoInfo.lastEdit.repoEditorId'>, Model>,
  Call<Objects.Get<'songInfo.songName'>, Model>,
  Call<Objects.Get<'songInfo.lastEdit.songEditorId'>, Model>,
  Call<Objects.Get<'albumInfo.albumName'>, Model>,
  Call<Objects.Get<'albumInfo.lastEdit.albumEditorId'>, Model>,
  Call<Objects.Get<'cityInfo.cityName'>, Model>,
  Call<Objects.Get<'cityInfo.lastEdit.cityEditorId'>, Model>,
  Call<Objects.Get<'bankInfo.bankName'>, Model>,
  Call<Objects.Get<'bankInfo.lastEdit.bankEditorId'>, Model>,
  Call<Objects.Get<'noteInfo.noteName'>, Model>,
  Call<Objects.Get<'noteInfo.lastEdit.noteEditorId'>, Model>,
]

export const exact: Same<
  Got,
  [
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
    string,
    number,
  ]
> = true
