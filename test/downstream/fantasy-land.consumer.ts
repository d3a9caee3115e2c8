import { typeOf } from './exact.js'
import { bridges, chain, List, map, pairs, Text, unwrap, wrap, wrapped, zeroOf } from './fantasy-land.library.js'

typeOf(List(['a']).value).is<string[]>()
typeOf(Text('a')['fantasy-land/concat'](Text('b')).value).is<string>()
typeOf(unwrap(wrapped)).is<number[]>()
typeOf(map(String).value).is<string[]>()
typeOf(chain(() => List([true])).value).is<boolean[]>()
typeOf(pairs.map(String, ['a', 1])).is<[string, string]>()
typeOf(bridges.toFantasyLand(pairs)([true, 1]).value).is<[boolean, number]>()
typeOf(wrap([1]).value).is<number[]>()
typeOf(zeroOf({ map: <A, B>(f: (a: A) => B, items: A[]) => items.map(f) })).is<undefined>()

// @ts-expect-error a list of numbers is no string
export const wrong: string = wrapped.value
