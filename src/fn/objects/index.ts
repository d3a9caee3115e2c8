import type { Fn } from '../core/fn'
import type { Slot, unset } from '../core/slots'
import type { PathsOf } from './all-paths'
import type { Created } from './create'
import type {
  EntriesOf,
  Entry,
  FromPairs,
  KeysOf,
  MappedValues,
  RecordOf,
  Sifted,
  ValuesOf,
  WithKeys,
  WithoutKeys,
} from './entries'
import type { ValueAt } from './get'
import type { MergeAll } from './merge'
import type { MaybeObject } from './shapes'
import type { Updated } from './update'
import type { Rename, Walk } from './walk'

/** Functions over object types. Each member of a union is treated alone. */
export declare namespace Objects {
  /**
   * The union of the keys. A tuple's are its indices, as numbers.
   *
   * @example
   * Call<Objects.Keys, { a: 1 } | { b: 2 }> // 'a' | 'b'
   * Call<Objects.Keys, [7, 8]> // 0 | 1
   */
  interface Keys<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': PropertyKey
    return: KeysOf<this['arg0']>
  }

  /**
   * The union of the values.
   *
   * @example
   * Call<Objects.Values, { a: 1; b: 2 }> // 1 | 2
   */
  interface Values<T = unset> extends Fn<object> {
    '~slots': [T]
    return: ValuesOf<this['arg0']>
  }

  /**
   * The union of the `[key, value]` pairs.
   *
   * @example
   * Call<Objects.Entries, { a: 1; b?: 2 }> // ['a', 1] | ['b', 2 | undefined]
   */
  interface Entries<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': [PropertyKey, unknown]
    return: EntriesOf<this['arg0']>
  }

  /**
   * One object from a union of `[key, value]` pairs. A key that occurs twice holds either value.
   *
   * @example
   * Call<Objects.FromEntries, ['a', 1] | ['b', 2]> // { a: 1; b: 2 }
   */
  interface FromEntries<Pairs = unset> extends Fn<Entry> {
    '~slots': [Pairs]
    '~output': object
    return: FromPairs<this['arg0']>
  }

  /**
   * Runs F on each value and its key. Modifiers stay, and F does not see the `undefined` of an optional key.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Objects.MapValues<Dup>, { a: 1; b?: 2 }> // { a: [1, 1]; b?: [2, 2] }
   */
  interface MapValues<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn, object> {
    '~slots': [F, T]
    '~output': object
    return: MappedValues<this['arg0'], this['arg1']>
  }

  /**
   * Renames each key with F. A result that is no key drops the field. If F takes only text, it gets a numeric key as
   * text, and symbol keys stay.
   *
   * @example
   * interface Getter extends Fn<string> { return: `get_${this['arg0']}` }
   * Call<Objects.MapKeys<Getter>, { a?: 1; 2: 3 }> // { get_a?: 1; get_2: 3 }
   */
  interface MapKeys<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn, object> {
    '~slots': [F, T]
    '~output': object
    return: Walk<this['arg1'], Rename<this['arg0']>, 'none'>
  }

  /**
   * `MapKeys` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * interface Shout extends Fn<string> { return: Uppercase<this['arg0']> }
   * Call<Objects.MapKeysDeep<Shout>, { a: { b: 1 }[] }> // { A: { B: 1 }[] }
   */
  interface MapKeysDeep<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn> {
    '~slots': [F, T]
    return: Walk<this['arg1'], Rename<this['arg0']>>
  }

  /**
   * Renames the string keys with `Strings.CamelCase`.
   *
   * @example
   * Call<Objects.CamelCase, { made_at?: 1 }> // { madeAt?: 1 }
   */
  interface CamelCase<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': object
    return: Walk<this['arg0'], 'camel', 'none'>
  }

  /**
   * `CamelCase` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.CamelCaseDeep, { x: [{ made_at: Date }] }> // { x: [{ madeAt: Date }] }
   */
  interface CamelCaseDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'camel'>
  }

  /**
   * Renames the string keys with `Strings.SnakeCase`.
   *
   * @example
   * Call<Objects.SnakeCase, { madeAt?: 1 }> // { made_at?: 1 }
   */
  interface SnakeCase<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': object
    return: Walk<this['arg0'], 'snake', 'none'>
  }

  /**
   * `SnakeCase` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.SnakeCaseDeep, { x: [{ madeAt: Date }] }> // { x: [{ made_at: Date }] }
   */
  interface SnakeCaseDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'snake'>
  }

  /**
   * Renames the string keys with `Strings.KebabCase`.
   *
   * @example
   * Call<Objects.KebabCase, { madeAt?: 1 }> // { 'made-at'?: 1 }
   */
  interface KebabCase<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': object
    return: Walk<this['arg0'], 'kebab', 'none'>
  }

  /**
   * `KebabCase` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.KebabCaseDeep, { x: [{ madeAt: Date }] }> // { x: [{ 'made-at': Date }] }
   */
  interface KebabCaseDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'kebab'>
  }

  /**
   * Keeps the keys that extend Keys, with their modifiers. `2` and `'2'` are one key. A key that only an index
   * signature allows is optional.
   *
   * @example
   * Call<Objects.Pick<'a'>, { a?: 1; b: 2 }> // { a?: 1 }
   */
  interface Pick<Keys = unset, T = unset> extends Fn<unknown, object> {
    '~slots': [Keys, T]
    '~output': object
    return: WithKeys<this['arg0'], this['arg1']>
  }

  /**
   * Drops the keys that extend Keys, from each member of a union.
   *
   * @example
   * Call<Objects.Omit<'x'>, { a: 1; x: 0 } | { b?: 2; x: 0 }> // { a: 1 } | { b?: 2 }
   */
  interface Omit<Keys = unset, T = unset> extends Fn<unknown, object> {
    '~slots': [Keys, T]
    '~output': object
    return: WithoutKeys<this['arg0'], this['arg1']>
  }

  /**
   * Keeps the fields whose value and key pass P. P does not see the `undefined` of an optional key. Where it gives
   * `boolean`, the key becomes optional.
   *
   * @example
   * Call<Objects.PickBy<Identity>, { a: true; b: false; c: boolean }> // { a: true; c?: boolean }
   */
  interface PickBy<P extends Slot<Fn> = unset, T = unset> extends Fn<Fn, object> {
    '~slots': [P, T]
    '~output': object
    return: Sifted<this['arg0'], true, this['arg1']>
  }

  /**
   * The opposite of `PickBy`: drops the fields that pass P.
   *
   * @example
   * Call<Objects.OmitBy<Identity>, { a: true; b: false }> // { b: false }
   */
  interface OmitBy<P extends Slot<Fn> = unset, T = unset> extends Fn<Fn, object> {
    '~slots': [P, T]
    '~output': object
    return: Sifted<this['arg0'], false, this['arg1']>
  }

  /**
   * Merges objects as `{ ...a, ...b }` does: a later key wins, unless it is optional. The arguments of the call come
   * last, so write `Assign<_, B>` for B to win over them. `null` and `undefined` add nothing.
   *
   * @example
   * Call<Objects.Assign<{ a: 1; b: 1 }>, { a: 2; b?: 2 }> // { a: 2; b: 1 | 2 }
   * Call<Objects.Assign<_, { a: 1 }>, { a: 2 }> // { a: 1 }
   */
  interface Assign<A = unset, B = unset, C = unset, D = unset, E = unset> extends Fn<MaybeObject, MaybeObject> {
    '~slots': [A, B, C, D, E]
    '~output': object
    return: MergeAll<this['args']>
  }

  /**
   * Makes each key readonly, or an array, a Map or a Set the readonly kind.
   *
   * @example
   * Call<Objects.Readonly, { a: { b: 1 } }> // { readonly a: { b: 1 } }
   */
  interface Readonly<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'readonly', 'none'>
  }

  /**
   * The opposite of `Readonly`.
   *
   * @example
   * Call<Objects.Mutable, { readonly a: readonly [1] }> // { a: readonly [1] }
   */
  interface Mutable<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'mutable', 'none'>
  }

  /**
   * Makes each key, or each position of a tuple, optional. An array stays as it is.
   *
   * @example
   * Call<Objects.Partial, { a: { b: 1 } }> // { a?: { b: 1 } }
   */
  interface Partial<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'partial', 'none'>
  }

  /**
   * Makes each key, or each position of a tuple, required.
   *
   * @example
   * Call<Objects.Required, { a?: { b?: 1 } }> // { a: { b?: 1 } }
   */
  interface Required<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'required', 'none'>
  }

  /**
   * `Readonly` at every depth, of recursive types too. It enters objects, tuples, arrays, Maps, Sets and Promises. It
   * leaves alone functions, branded primitives, built-in objects such as Date, and collections that have members of
   * their own. A tuple that holds itself directly, and has more than three items or no fixed length, becomes an
   * array.
   *
   * @example
   * Call<Objects.ReadonlyDeep, { a: number[]; at: Date }> // { readonly a: readonly number[]; readonly at: Date }
   */
  interface ReadonlyDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'readonly'>
  }

  /**
   * `Mutable` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.MutableDeep, { readonly a: ReadonlySet<readonly [1]> }> // { a: Set<[1]> }
   */
  interface MutableDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'mutable'>
  }

  /**
   * `Partial` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.PartialDeep, { a: { b: 1 }[] }> // { a?: { b?: 1 }[] }
   */
  interface PartialDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'partial'>
  }

  /**
   * `Required` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.RequiredDeep, { a?: { b?: 1 }[] }> // { a: { b: 1 }[] }
   */
  interface RequiredDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Walk<this['arg0'], 'required'>
  }

  /**
   * The value at a path such as `a.b[0].c` or `a.b.0.c`, or `undefined` if there is none. The step `number` means any
   * item of a list. A path that is not literal, or that leads through `unknown`, gives `unknown`.
   *
   * @example
   * Call<Objects.Get<'a[0].b'>, { a: [{ b: 7 }] }> // 7
   * Call<Objects.Get<'a.number'>, { a?: [1, 2] }> // 1 | 2 | undefined
   */
  interface Get<Path extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey> {
    '~slots': [Path, T]
    return: ValueAt<this['arg0'], this['arg1']>
  }

  /**
   * Replaces the value at a path, written as for `Get`, with Change, or with its result if it is an Fn. Modifiers
   * stay. A missing key is created, and an Fn gets `undefined` for it. `null` and `undefined` on the way stay. One
   * index of an array widens the type of its items; the step `number` replaces it.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Objects.Update<'a.b', Dup>, { a: { b: 1; c: 2 } }> // { a: { b: [1, 1]; c: 2 } }
   * Call<Objects.Update<'a[0]', 9>, { a: string[] }> // { a: (string | 9)[] }
   * Call<Objects.Update<'x.y', 9>, { a: 1 }> // { a: 1; x: { y: 9 } }
   */
  interface Update<Path extends Slot<PropertyKey> = unset, Change = unset, T = unset> extends Fn<
    PropertyKey,
    unknown,
    MaybeObject
  > {
    '~slots': [Path, Change, T]
    return: Updated<this['arg0'], this['arg1'], this['arg2']>
  }

  /**
   * The union of the paths into objects and lists, inner ones too. It is exact down to 12 levels. A type that is
   * deeper, or recursive, is followed for fewer levels the more it branches, and below those any path is allowed.
   *
   * @example
   * Call<Objects.AllPaths, { a: [{ b: 1 }]; 2: Date }> // 'a' | 'a[0]' | 'a[0].b' | '2'
   */
  interface AllPaths<T = unset> extends Fn {
    '~slots': [T]
    '~output': string
    return: PathsOf<this['arg0']>
  }

  /**
   * Builds a type from a pattern, by running each Fn in it on the arguments. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.Create<{ a: arg1; b: arg0[] }>, 1, 2> // { a: 2; b: 1[] }
   */
  interface Create<Pattern = unset, A = unset, B = unset, C = unset, D = unset> extends Fn {
    '~slots': [Pattern, A, B, C, D]
    return: Created<this['args']>
  }

  /**
   * An object in which each of Keys holds Value.
   *
   * @example
   * Call<Objects.Record<'a' | 'b'>, 1> // { a: 1; b: 1 }
   */
  interface Record<Keys extends Slot<PropertyKey> = unset, Value = unset> extends Fn<PropertyKey> {
    '~slots': [Keys, Value]
    '~output': object
    return: RecordOf<this['arg0'], this['arg1']>
  }
}
