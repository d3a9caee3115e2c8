import type { OnceKnown } from '../../types/support/once-known'
import type { Fail } from '../error'

/**
 * What the compiler learns from a placeholder. A path has one type in a template, and cannot also be a parent. So each
 * use makes claims, such as `a.b#number` and `a#` for its parent, and rules out every other claim on its own path.
 */
export interface Use {
  fault: string
  claims: string
  ruledOut: string
  /** The path's first key. */
  key: string
  /** That key again, or `never` if the use is optional. */
  needed: string
  value: unknown
  /** The use of the rest of the path. */
  below: Use
}

/**
 * `Use` while `Text` is a type variable, and then `unknown`. Put first in an intersection, it spares the compiler proving
 * that the parser gives a `Use` for every text, which would never end.
 */
export type AssumedUse<Text> = ({ known: unknown } & Record<PropertyKey, Use>)[OnceKnown<Text, { known: 0 }>]

/** All that is needed of a type. TypeScript 5.4 pays for a builder's schema wherever it is passed, so it ends here. */
export interface TypeFacts<Claim extends string = string, RuledOut extends string = string, Value = unknown> {
  claim: Claim
  ruledOut: RuledOut
  value: Value
}

export interface Leaf<Key extends string, Needed, Type extends TypeFacts, Fault> {
  fault: Fault
  claims: `${Key}${Type['claim']}`
  ruledOut: `${Key}${Type['ruledOut']}`
  key: Key
  needed: Needed
  value: Type['value']
  below: never
}

interface Nested<Key extends string, Rest extends string, IfNeeded, Type extends TypeFacts, Fault> {
  fault: Fault
  claims: `${Key}.${Rest}${Type['claim']}` | ParentClaims<`${Key}.${Rest}`>
  ruledOut: `${Key}.${Rest}${Type['ruledOut']}`
  key: Key
  needed: Key & IfNeeded
  value: never
  below: UseOf<Rest, IfNeeded, Type, never>
}

type ParentClaims<Path, Above extends string = '', Found = never> = Path extends `${infer Key}.${infer Rest}`
  ? ParentClaims<Rest, `${Above}${Key}.`, Found | `${Above}${Key}#`>
  : Found

/** A placeholder that asks for no value: a literal, or one that cannot be read. */
export interface NoUse<Fault> extends Record<Exclude<keyof Use, 'fault'>, never> {
  fault: Fault
}

/** `IfNeeded` is `unknown`, or `never` for an optional use. */
export type UseOf<
  Path extends string,
  IfNeeded,
  Type extends TypeFacts,
  Fault extends string,
> = Path extends `${infer Key}.${infer Rest}`
  ? Nested<Key, Rest, IfNeeded, Type, Fault>
  : Leaf<Path, Path & IfNeeded, Type, Fault>

/** `never` if the uses agree. The compiler intersects two unions of literals in linear time. */
export type Clashes<Uses extends Use> = Uses['claims'] & Uses['ruledOut']

/** The fault of adding a use to those before it, or `never`. */
export type Claim<Added extends Use, Earlier extends Use> = TwoTypes<
  (Added['claims'] & Earlier['ruledOut']) | (Added['ruledOut'] & Earlier['claims'])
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
