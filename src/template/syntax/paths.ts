import type { Fail } from '../error'
import type { Use } from './placeholder'

// A path has one type in a template, and cannot also be a parent. For the compiler each use makes claims, such as
// `a.b#number` and `a#` for its parent, and rules out every other claim on its own path. It intersects two unions of
// literals in linear time, so one `&` finds every clash.

export type Claims<U extends Use> = U extends unknown ? `${U['path']}#${U['type']['key']}` | Parents<U['path']> : never

export type RuledOut<U extends Use> = U extends unknown ? `${U['path']}#${U['type']['otherKeys'] | ''}` : never

type Parents<Path, Above extends string = '', Found = never> = Path extends `${infer Key}.${infer Below}`
  ? Parents<Below, `${Above}${Key}.`, Found | `${Above}${Key}#`>
  : Found

/** `never` if the uses agree. */
export type Clashes<Uses extends Use> = Claims<Uses> & RuledOut<Uses>

/** The fault of adding a use to those before it, or `never`. */
export type Claim<U extends Use, Earlier extends Use> = TwoTypes<
  (Claims<U> & RuledOut<Earlier>) | (RuledOut<U> & Claims<Earlier>)
>

type TwoTypes<Clash> = Clash extends `${infer Path}#${string}` ? `${Path} has two types` : never

/** The paths so far, with a type's key at each leaf. A list of each path's parents would grow as its length squared. */
export type PathTree = Map<string, PathTree | string>

export const claim = (tree: PathTree, keys: string[], type: string, fail: Fail): void =>
  keys.forEach((key, depth) => {
    const isLeaf = depth === keys.length - 1
    const node = tree.get(key) ?? (isLeaf ? type : new Map())
    if (isLeaf ? node !== type : typeof node === 'string') fail(`${keys.slice(0, depth + 1).join('.')} has two types`)
    tree.set(key, node)
    if (typeof node !== 'string') tree = node
  })
