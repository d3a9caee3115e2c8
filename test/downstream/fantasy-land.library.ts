import { fromFantasyLand, toFantasyLand } from 'hkt-land/fantasy-land'
import { array, stringMonoid } from 'hkt-land/instances'

export const List = toFantasyLand(array)
export const Text = toFantasyLand(stringMonoid)
export const wrapped = List([1])
export const { 'fantasy-land/map': map, 'fantasy-land/chain': chain } = wrapped
export const { unwrap } = List
export const pairs = fromFantasyLand<'js/Pair'>(JSON.parse('{}'))
export const bridges = { fromFantasyLand, toFantasyLand }
export const wrap = <A>(items: A[]) => List(items)
export const zeroOf = <Instance extends Pick<typeof array, 'map'>>(M: Instance) => toFantasyLand(M)['fantasy-land/zero']
