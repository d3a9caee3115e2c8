import type * as Types from '../../types/index'
import type { Fn, Positional } from '../core/fn'
import type { Flipped, Slot, unset } from '../core/slots'
import type { Assigned } from './assign'
import type { Created } from './create'
import type {
  FromPairs,
  Frozen,
  IfValuesAreKeys,
  KeyAndValue,
  MappedValues,
  MappedValuesBound,
  RecordOf,
  Sifted,
} from './entries'
import type { MappedLeaves, MappedLeavesBound } from './leaves'
import type { Renamed, RenamedDeep, Restyled, RestyledDeep } from './rename'
import type { MaybeObject, Updated, UpdatedBound } from './update'

/** Functions over object types. Each member of a union is treated alone. */
export declare namespace Objects {
  /**
   * The union of the keys. A tuple's are its indices, as numbers, and `object` may have any.
   *
   * @example
   * Call<Objects.Keys, { a: 1 } | { b: 2 }> // 'a' | 'b'
   * Call<Objects.Keys, [7, 8]> // 0 | 1
   */
  interface Keys<T = unset> extends Fn<object> {
    '~slots': [T]
    return: Types.KeysOfUnion<this['arg0']>
  }

  /**
   * The union of the values.
   *
   * @example
   * Call<Objects.Values, { a: 1; b: 2 }> // 1 | 2
   */
  interface Values<T = unset> extends Fn<object> {
    '~slots': [T]
    return: Types.ValueOf<this['arg0']>
  }

  /**
   * The union of the `[key, value]` pairs.
   *
   * @example
   * Call<Objects.Entries, { a: 1; b?: 2 }> // ['a', 1] | ['b', 2 | undefined]
   */
  interface Entries<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': [Types.KeysOfUnion<this['arg0']>, Types.ValueOf<this['arg0']>]
    return: Types.Entry<this['arg0']>
  }

  /**
   * One object from a union of `[key, value]` pairs. A key that occurs twice holds either value.
   *
   * @example
   * Call<Objects.FromEntries, ['a', 1] | ['b', 2]> // { a: 1; b: 2 }
   */
  interface FromEntries<Pairs = unset> extends Fn<KeyAndValue>, Positional {
    '~slots': [Pairs]
    '~output': object
    return: FromPairs<this['~0']>
  }

  /**
   * Runs F on each value and its key. Modifiers stay, and F does not see the `undefined` of an optional key.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Objects.MapValues<Dup>, { a: 1; b?: 2 }> // { a: [1, 1]; b?: [2, 2] }
   */
  interface MapValues<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn, object>, Positional {
    '~slots': [F, T]
    '~output': object & MappedValuesBound<this['~0'], this['~1']>
    return: MappedValues<this['~0'], this['~1']>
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
    '~output': object & Renamed<this['arg1'], this['arg0']>
    return: Renamed<this['arg1'], this['arg0']>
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
    return: RenamedDeep<this['arg1'], this['arg0'], MapKeysDeep<this['arg0']>>
  }

  /**
   * Renames the string keys with `Strings.CamelCase`. An index signature, of a pattern or a brand too, stays as it is.
   *
   * @example
   * Call<Objects.CamelCase, { made_at?: 1 }> // { madeAt?: 1 }
   */
  interface CamelCase<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': object & Restyled<this['arg0'], 'camel'>
    return: Restyled<this['arg0'], 'camel'>
  }

  /**
   * `CamelCase` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.CamelCaseDeep, { x: [{ made_at: Date }] }> // { x: [{ madeAt: Date }] }
   */
  interface CamelCaseDeep<T = unset> extends Fn {
    '~slots': [T]
    return: RestyledDeep<this['arg0'], 'camel', CamelCaseDeep>
  }

  /**
   * Renames the string keys with `Strings.SnakeCase`.
   *
   * @example
   * Call<Objects.SnakeCase, { madeAt?: 1 }> // { made_at?: 1 }
   */
  interface SnakeCase<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': object & Restyled<this['arg0'], 'snake'>
    return: Restyled<this['arg0'], 'snake'>
  }

  /**
   * `SnakeCase` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.SnakeCaseDeep, { x: [{ madeAt: Date }] }> // { x: [{ made_at: Date }] }
   */
  interface SnakeCaseDeep<T = unset> extends Fn {
    '~slots': [T]
    return: RestyledDeep<this['arg0'], 'snake', SnakeCaseDeep>
  }

  /**
   * Renames the string keys with `Strings.KebabCase`.
   *
   * @example
   * Call<Objects.KebabCase, { madeAt?: 1 }> // { 'made-at'?: 1 }
   */
  interface KebabCase<T = unset> extends Fn<object> {
    '~slots': [T]
    '~output': object & Restyled<this['arg0'], 'kebab'>
    return: Restyled<this['arg0'], 'kebab'>
  }

  /**
   * `KebabCase` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.KebabCaseDeep, { x: [{ madeAt: Date }] }> // { x: [{ 'made-at': Date }] }
   */
  interface KebabCaseDeep<T = unset> extends Fn {
    '~slots': [T]
    return: RestyledDeep<this['arg0'], 'kebab', KebabCaseDeep>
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
    '~output': object & Types.DistributedPick<this['arg1'], this['arg0']>
    return: Types.DistributedPick<this['arg1'], this['arg0']>
  }

  /**
   * Drops the keys that extend Keys, from each member of a union.
   *
   * @example
   * Call<Objects.Omit<'x'>, { a: 1; x: 0 } | { b?: 2; x: 0 }> // { a: 1 } | { b?: 2 }
   */
  interface Omit<Keys = unset, T = unset> extends Fn<unknown, object> {
    '~slots': [Keys, T]
    '~output': object & Types.DistributedOmit<this['arg1'], this['arg0']>
    return: Types.DistributedOmit<this['arg1'], this['arg0']>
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
   * last, so write `Assign<_, B>` for B to win over them. `null` and `undefined` add nothing. The last object keeps its
   * `readonly`, as the data of every function here does, and the earlier ones lose theirs.
   *
   * @example
   * Call<Objects.Assign<{ a: 1; b: 1 }>, { a: 2; b?: 2 }> // { a: 2; b: 1 | 2 }
   * Call<Objects.Assign<_, { a: 1 }>, { a: 2 }> // { a: 1 }
   */
  interface Assign<A = unset, B = unset, C = unset, D = unset, E = unset> extends Fn<MaybeObject, MaybeObject> {
    '~slots': [A, B, C, D, E]
    '~output': object & Assigned<this['args']>
    return: Assigned<this['args']>
  }

  /**
   * Makes each key readonly, or an array, a Map or a Set the readonly kind.
   *
   * @example
   * Call<Objects.Readonly, { a: { b: 1 } }> // { readonly a: { b: 1 } }
   */
  interface Readonly<T = unset> extends Fn {
    '~slots': [T]
    return: Frozen<this['arg0']>
  }

  /**
   * The opposite of `Readonly`.
   *
   * @example
   * Call<Objects.Mutable, { readonly a: readonly [1] }> // { a: readonly [1] }
   */
  interface Mutable<T = unset> extends Fn {
    '~slots': [T]
    return: Types.Mutable<this['arg0']>
  }

  /**
   * Makes each key, or each position of a tuple, optional. An array stays as it is.
   *
   * @example
   * Call<Objects.Partial, { a: { b: 1 } }> // { a?: { b: 1 } }
   */
  interface Partial<T = unset> extends Fn {
    '~slots': [T]
    return: Types.SetOptional<this['arg0']>
  }

  /**
   * Makes each key, or each position of a tuple, required.
   *
   * @example
   * Call<Objects.Required, { a?: { b?: 1 } }> // { a: { b?: 1 } }
   */
  interface Required<T = unset> extends Fn {
    '~slots': [T]
    return: Types.SetRequired<this['arg0']>
  }

  /**
   * `Readonly` at every depth, of recursive types too. It enters objects, tuples, arrays, Maps, Sets, their weak kinds
   * and Promises. It leaves alone functions, branded primitives, built-in objects such as Date, and collections that
   * have members of their own. A tuple that holds itself directly, and has more than three items or no fixed length,
   * becomes an array.
   *
   * @example
   * Call<Objects.ReadonlyDeep, { a: number[]; at: Date }> // { readonly a: readonly number[]; readonly at: Date }
   */
  interface ReadonlyDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Types.DeepReadonly<this['arg0']>
  }

  /**
   * `Mutable` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.MutableDeep, { readonly a: ReadonlySet<readonly [1]> }> // { a: Set<[1]> }
   */
  interface MutableDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Types.DeepMutable<this['arg0']>
  }

  /**
   * `Partial` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.PartialDeep, { a: { b: 1 }[] }> // { a?: { b?: 1 }[] }
   */
  interface PartialDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Types.DeepPartial<this['arg0']>
  }

  /**
   * `Required` at every depth. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.RequiredDeep, { a?: { b?: 1 }[] }> // { a: { b: 1 }[] }
   */
  interface RequiredDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Types.DeepRequired<this['arg0']>
  }

  /**
   * The value at a path such as `a.b[0].c` or `a.b.0.c`, or `undefined` if there is none. The step `number` means any
   * item of a list. A path that is not literal, or that leads through `unknown`, gives `unknown`.
   *
   * @example
   * Call<Objects.Get<'a[0].b'>, { a: [{ b: 7 }] }> // 7
   * Call<Objects.Get<'a.number'>, { a?: [1, 2] }> // 1 | 2 | undefined
   */
  interface Get<Path extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey>, Positional {
    '~slots': [Path, T]
    return: Types.Get<this['~1'], this['~0']>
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
    '~output': UpdatedBound<this['arg2'], this['arg0'], this['arg1']>
    return: Updated<this['arg2'], this['arg0'], this['arg1']>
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
    return: Types.Paths<this['arg0']>
  }

  /**
   * Builds a type from a pattern, by running each Fn in it on the arguments. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.Create<{ a: arg1; b: arg0[] }>, 1, 2> // { a: 2; b: 1[] }
   */
  interface Create<Pattern = unset, A = unset, B = unset, C = unset, D = unset> extends Fn {
    '~slots': [Pattern, A, B, C, D]
    return: Created<this['args'], Create>
  }

  /**
   * An object in which each of Keys holds Value.
   *
   * @example
   * Call<Objects.Record<'a' | 'b'>, 1> // { a: 1; b: 1 }
   */
  interface Record<Keys extends Slot<PropertyKey> = unset, Value = unset> extends Fn<PropertyKey> {
    '~slots': [Keys, Value]
    return: RecordOf<this['arg0'], this['arg1']>
  }

  /**
   * The keys that are named one by one, beside an index signature too.
   *
   * @example
   * Call<Objects.KnownKeys, { [key: string]: number; id: 1 }> // 'id'
   */
  interface KnownKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.KnownKeys<this['arg0']>
  }

  /**
   * The named keys that have a `?`.
   *
   * @example
   * Call<Objects.OptionalKeys, { a?: 1; b: 2 }> // 'a'
   */
  interface OptionalKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.OptionalKeys<this['arg0']>
  }

  /**
   * The named keys that have no `?`.
   *
   * @example
   * Call<Objects.RequiredKeys, { a?: 1; b: 2 }> // 'b'
   */
  interface RequiredKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.RequiredKeys<this['arg0']>
  }

  /**
   * The named keys that are readonly.
   *
   * @example
   * Call<Objects.ReadonlyKeys, { readonly a: 1; b: 2 }> // 'a'
   */
  interface ReadonlyKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.ReadonlyKeys<this['arg0']>
  }

  /**
   * The named keys that are not readonly.
   *
   * @example
   * Call<Objects.MutableKeys, { readonly a: 1; b: 2 }> // 'b'
   */
  interface MutableKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.MutableKeys<this['arg0']>
  }

  /**
   * The named keys where a read may give `null` or `undefined`.
   *
   * @example
   * Call<Objects.NullableKeys, { a: 1 | null; b?: 2; c: 3 }> // 'a' | 'b'
   */
  interface NullableKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.NullableKeys<this['arg0']>
  }

  /**
   * The named keys where a read never gives `null` or `undefined`.
   *
   * @example
   * Call<Objects.NonNullableKeys, { a: 1 | null; b?: 2; c: 3 }> // 'c'
   */
  interface NonNullableKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.NonNullableKeys<this['arg0']>
  }

  /**
   * The named keys that hold a function, or either that or `undefined`.
   *
   * @example
   * Call<Objects.FunctionKeys, { a?: () => 1; b: 2 }> // 'a'
   */
  interface FunctionKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.FunctionKeys<this['arg0']>
  }

  /**
   * The named keys that are not `FunctionKeys`.
   *
   * @example
   * Call<Objects.NonFunctionKeys, { a?: () => 1; b: 2 }> // 'b'
   */
  interface NonFunctionKeys<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.NonFunctionKeys<this['arg0']>
  }

  /**
   * The named keys of the fields that `PickByValue` keeps.
   *
   * @example
   * Call<Objects.KeysByValue<number>, { a: 1; b: 'x' }> // 'a'
   */
  interface KeysByValue<Value = unset, T = unset> extends Fn<unknown, MaybeObject> {
    '~slots': [Value, T]
    return: Types.KeysByValue<this['arg1'], this['arg0']>
  }

  /**
   * Keeps the fields whose whole value extends Value. Unlike `PickBy`, it sees the `undefined` of an optional key.
   *
   * @example
   * Call<Objects.PickByValue<number>, { a: 1; b: 'x'; c?: 3 }> // { a: 1 }
   */
  interface PickByValue<Value = unset, T = unset> extends Fn<unknown, MaybeObject> {
    '~slots': [Value, T]
    return: Types.PickByValue<this['arg1'], this['arg0']>
  }

  /**
   * Drops the fields that `PickByValue` keeps.
   *
   * @example
   * Call<Objects.OmitByValue<number>, { a: 1; b: 'x'; c?: 3 }> // { b: 'x'; c?: 3 }
   */
  interface OmitByValue<Value = unset, T = unset> extends Fn<unknown, MaybeObject> {
    '~slots': [Value, T]
    return: Types.OmitByValue<this['arg1'], this['arg0']>
  }

  /**
   * Keeps the fields whose value is exactly Value.
   *
   * @example
   * Call<Objects.PickByValueExact<number>, { a: number; b: 1 }> // { a: number }
   */
  interface PickByValueExact<Value = unset, T = unset> extends Fn<unknown, MaybeObject> {
    '~slots': [Value, T]
    return: Types.PickByValueExact<this['arg1'], this['arg0']>
  }

  /**
   * Drops the fields whose value is exactly Value.
   *
   * @example
   * Call<Objects.OmitByValueExact<number>, { a: number; b: 1 }> // { b: 1 }
   */
  interface OmitByValueExact<Value = unset, T = unset> extends Fn<unknown, MaybeObject> {
    '~slots': [Value, T]
    return: Types.OmitByValueExact<this['arg1'], this['arg0']>
  }

  /**
   * Makes Keys optional.
   *
   * @example
   * Call<Objects.SetOptional<'a'>, { a: 1; b: 2 }> // { a?: 1; b: 2 }
   */
  interface SetOptional<Keys extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Keys, T]
    return: Types.SetOptional<this['arg1'], this['arg0']>
  }

  /**
   * Makes Keys required.
   *
   * @example
   * Call<Objects.SetRequired<'a'>, { a?: 1; b?: 2 }> // { a: 1; b?: 2 }
   */
  interface SetRequired<Keys extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Keys, T]
    return: Types.SetRequired<this['arg1'], this['arg0']>
  }

  /**
   * Makes Keys readonly.
   *
   * @example
   * Call<Objects.SetReadonly<'a'>, { a: 1; b: 2 }> // { readonly a: 1; b: 2 }
   */
  interface SetReadonly<Keys extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Keys, T]
    return: Types.SetReadonly<this['arg1'], this['arg0']>
  }

  /**
   * Drops `readonly` from Keys.
   *
   * @example
   * Call<Objects.SetMutable<'a'>, { readonly a: 1; readonly b: 2 }> // { a: 1; readonly b: 2 }
   */
  interface SetMutable<Keys extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Keys, T]
    return: Types.SetMutable<this['arg1'], this['arg0']>
  }

  /**
   * Adds `null` and `undefined` to the values of Keys.
   *
   * @example
   * Call<Objects.SetNullable<'a'>, { a: 1; b: 2 }> // { a: 1 | null | undefined; b: 2 }
   */
  interface SetNullable<Keys extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Keys, T]
    return: Types.SetNullable<this['arg1'], this['arg0']>
  }

  /**
   * Removes `null` and `undefined` from the values of Keys. A `?` stays.
   *
   * @example
   * Call<Objects.SetNonNullable<'a'>, { a: 1 | null; b: 2 | null }> // { a: 1; b: 2 | null }
   */
  interface SetNonNullable<Keys extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Keys, T]
    return: Types.SetNonNullable<this['arg1'], this['arg0']>
  }

  /**
   * Makes Keys hold Value. Their modifiers stay.
   *
   * @example
   * Call<Objects.SetFieldType<'a', string>, { a?: 1; b: 2 }> // { a?: string; b: 2 }
   */
  interface SetFieldType<Keys extends Slot<PropertyKey> = unset, Value = unset, T = unset> extends Fn<
    PropertyKey,
    unknown,
    MaybeObject
  > {
    '~slots': [Keys, Value, T]
    return: Types.SetFieldType<this['arg2'], this['arg0'], this['arg1']>
  }

  /**
   * Renames keys, where Names maps old names to new ones.
   *
   * @example
   * Call<Objects.RenameKeys<{ a: 'z' }>, { a?: 1; b: 2 }> // { z?: 1; b: 2 }
   */
  interface RenameKeys<Names = unset, T = unset> extends Fn<object, MaybeObject> {
    '~slots': [Names, T]
    '~output': Types.RenameKeys<this['arg1'], this['arg0']>
    return: IfValuesAreKeys<RenameKeys<Names, T>, this['arg0'], Types.RenameKeys<this['arg1'], this['arg0']>>
  }

  /**
   * Swaps keys and values. A value that occurs twice holds either key.
   *
   * @example
   * Call<Objects.Invert, { a: 'x'; b: 'x' }> // { x: 'a' | 'b' }
   */
  interface Invert<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    '~output': Types.Invert<this['arg0']>
    return: IfValuesAreKeys<Invert<T>, this['arg0'], Types.Invert<this['arg0']>>
  }

  /**
   * A with the fields of B, which replace its own, modifiers and all. A lone type argument is B.
   *
   * @example
   * Call<Objects.Merge<{ a?: 2; c: 2 }>, { a: 1; b: 1 }> // { a?: 2; b: 1; c: 2 }
   */
  interface Merge<A = unset, B = unset> extends Fn<MaybeObject, MaybeObject> {
    '~slots': Flipped<A, B>
    return: Types.Merge<this['arg0'], this['arg1']>
  }

  /**
   * `Merge`, of the keys that A has already. A lone type argument is B.
   *
   * @example
   * Call<Objects.Overwrite<{ a?: 2; c: 2 }>, { a: 1; b: 1 }> // { a?: 2; b: 1 }
   */
  interface Overwrite<A = unset, B = unset> extends Fn<MaybeObject, MaybeObject> {
    '~slots': Flipped<A, B>
    return: Types.Overwrite<this['arg0'], this['arg1']>
  }

  /**
   * `Assign` at every depth: two records under one key merge, and all else is replaced, lists too. A lone type
   * argument is B.
   *
   * @example
   * Call<Objects.MergeDeep<{ a: { y: 2 } }>, { a: { x: 1; y: 1 } }> // { a: { x: 1; y: 2 } }
   */
  interface MergeDeep<A = unset, B = unset> extends Fn<MaybeObject, MaybeObject> {
    '~slots': Flipped<A, B>
    return: Types.DeepMerge<this['arg0'], this['arg1']>
  }

  /**
   * Flattens an intersection of records.
   *
   * @example
   * Call<Objects.Simplify, { a: 1 } & { b?: 2 }> // { a: 1; b?: 2 }
   */
  interface Simplify<T = unset> extends Fn {
    '~slots': [T]
    return: Types.Simplify<this['arg0']>
  }

  /**
   * A union of objects that have one field each.
   *
   * @example
   * Call<Objects.Unionize, { a: 1; b?: 2 }> // { a: 1 } | { b?: 2 }
   */
  interface Unionize<T = unset> extends Fn<MaybeObject> {
    '~slots': [T]
    return: Types.Unionize<this['arg0']>
  }

  /**
   * A union with a member for each key: its value, in which the field Tag holds the key.
   *
   * @example
   * Call<Objects.TaggedUnion<'is'>, { on: { at: 1 }; off: {} }> // { is: 'on'; at: 1 } | { is: 'off' }
   */
  interface TaggedUnion<Tag extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Tag, T]
    return: Types.TaggedUnion<this['arg0'], this['arg1']>
  }

  /**
   * A member for each of Keys, in which it is required and the rest of them are optional.
   *
   * @example
   * Call<Objects.RequireAtLeastOne<'a' | 'b'>, { a?: 1; b?: 2 }> // { a: 1; b?: 2 } | { a?: 1; b: 2 }
   */
  interface RequireAtLeastOne<Keys extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Keys, T]
    return: Types.RequireAtLeastOne<this['arg1'], this['arg0']>
  }

  /**
   * A member for each of Keys, in which it is required and the rest of them are `?: never`.
   *
   * @example
   * Call<Objects.RequireExactlyOne<'a' | 'b'>, { a?: 1; b?: 2 }> // { a: 1; b?: never } | { a?: never; b: 2 }
   */
  interface RequireExactlyOne<Keys extends Slot<PropertyKey> = unset, T = unset> extends Fn<PropertyKey, MaybeObject> {
    '~slots': [Keys, T]
    return: Types.RequireExactlyOne<this['arg1'], this['arg0']>
  }

  /**
   * Adds `null` and `undefined` to every field and every item of a list. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.NullableDeep, { a: 1[] }> // { a: (1 | null | undefined)[] | null | undefined }
   */
  interface NullableDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Types.DeepNullable<this['arg0']>
  }

  /**
   * Removes `null`, `undefined` and `?` from every field and every item of a list. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.NonNullableDeep, { a?: (1 | null)[] }> // { a: 1[] }
   */
  interface NonNullableDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Types.DeepNonNullable<this['arg0']>
  }

  /**
   * `Unions.Widen` at every depth, where a tuple becomes an array. It enters what `ReadonlyDeep` does.
   *
   * @example
   * Call<Objects.WidenDeep, { a: 'x'; b: [1, 2] }> // { a: string; b: number[] }
   */
  interface WidenDeep<T = unset> extends Fn {
    '~slots': [T]
    return: Types.DeepWiden<this['arg0']>
  }

  /**
   * Replaces each leaf with Change, or with its result if it is an Fn. Only records and lists are entered, each member
   * of a union is a leaf of its own, and `any` and `unknown` stay.
   *
   * @example
   * Call<Objects.MapValuesDeep<Unions.Widen>, { a: [1, { b?: 'x' }] }> // { a: [number, { b?: string }] }
   * Call<Objects.MapValuesDeep<boolean>, { a: { at: Date } }> // { a: { at: boolean } }
   */
  interface MapValuesDeep<Change = unset, T = unset> extends Fn {
    '~slots': [Change, T]
    '~output': MappedLeavesBound<this['arg1'], this['arg0']>
    return: MappedLeaves<this['arg1'], this['arg0']>
  }

  /**
   * Whether some member has each step of a path, which is text as for `Get`, or a tuple of keys.
   *
   * @example
   * Call<Objects.HasPath<'a.b'>, { a?: { b: undefined } }> // true
   */
  interface HasPath<Path extends Slot<PropertyKey | readonly PropertyKey[]> = unset, T = unset> extends Fn<
    PropertyKey | readonly PropertyKey[]
  > {
    '~slots': [Path, T]
    '~output': boolean
    return: Types.HasPath<this['arg1'], this['arg0']>
  }

  /**
   * Keeps just what is at a union of paths, written as for `Get`. `null` and `undefined` on the way stay.
   *
   * @example
   * Call<Objects.PickDeep<'id' | 'by.name'>, { id: 1; n: 2; by?: { name: 3; age: 4 } }> // { id: 1; by?: { name: 3 } }
   */
  interface PickDeep<Paths extends Slot<string> = unset, T = unset> extends Fn<string, MaybeObject> {
    '~slots': [Paths, T]
    return: Types.DeepPick<this['arg1'], this['arg0']>
  }

  /**
   * Drops what is at a union of paths, written as for `Get`. `null` and `undefined` on the way stay.
   *
   * @example
   * Call<Objects.OmitDeep<'id' | 'by.age'>, { id: 1; by?: { name: 3; age: 4 } }> // { by?: { name: 3 } }
   */
  interface OmitDeep<Paths extends Slot<string> = unset, T = unset> extends Fn<string, MaybeObject> {
    '~slots': [Paths, T]
    return: Types.DeepOmit<this['arg1'], this['arg0']>
  }
}
