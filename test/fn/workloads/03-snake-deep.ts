// Rename 60 keys on three levels.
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
type Got = Call<Objects.SnakeCaseDeep, Model>

export const exact: Same<
  Got,
  {
    shop_info: { shop_name: string; total_count: number; last_edit: { shop_editor_id: number; is_draft: boolean } }
    cart_info: { cart_name: string; total_count: number; last_edit: { cart_editor_id: number; is_draft: boolean } }
    order_info: { order_name: string; total_count: number; last_edit: { order_editor_id: number; is_draft: boolean } }
    team_info: { team_name: string; total_count: number; last_edit: { team_editor_id: number; is_draft: boolean } }
    repo_info: { repo_name: string; total_count: number; last_edit: { repo_editor_id: number; is_draft: boolean } }
    song_info: { song_name: string; total_count: number; last_edit: { song_editor_id: number; is_draft: boolean } }
    album_info: { album_name: string; total_count: number; last_edit: { album_editor_id: number; is_draft: boolean } }
    city_info: { city_name: string; total_count: number; last_edit: { city_editor_id: number; is_draft: boolean } }
    bank_info: { bank_name: string; total_count: number; last_edit: { bank_editor_id: number; is_draft: boolean } }
    note_info: { note_name: string; total_count: number; last_edit: { note_editor_id: number; is_draft: boolean } }
  }
> = true
