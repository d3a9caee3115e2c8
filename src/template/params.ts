import type { BuiltInSchema } from './built-ins/index'
import type { Clashes } from './syntax/paths'
import type { ReadPlaceholder, Use } from './syntax/placeholder'
import type { Insides } from './syntax/scan'

// The first test waits for both arguments, so that declarations of generic code show this name and no inner one.
/**
 * The values that a source needs, nested by path. A union of sources needs the values of all, and a source that the
 * compiler cannot read takes any record.
 */
export type TemplateParams<T extends string, S = BuiltInSchema> = [T, S] extends [unknown, unknown]
  ? false extends IsLiteral<T>
    ? Record<string, unknown>
    : [Clashes<UsesOf<T, S>>] extends [never]
      ? Values<UsesOf<T, S>>
      : ValuesOfAll<T, S>
  : never

export type IsLiteral<T extends string> = T extends unknown ? ({} extends Record<T, 0> ? false : true) : never

export type Readings<T, S> = ReadPlaceholder<Insides<T>, S>

export type UsesOf<T, S> = Readings<T, S>['use']

/** Where sources disagree on a path, its value has to satisfy each. */
type ValuesOfAll<T, S> = (T extends unknown ? (values: Values<UsesOf<T, S>>) => void : never) extends (
  values: infer All,
) => void
  ? Flat<All>
  : never

type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {}

/** A use, seen from one level of the values: its key there, and either its value or the use one level down. */
interface Field<Key extends string = string, Optional = boolean, Value = unknown, Below extends Use = Use> {
  key: Key
  optional: Optional
  value: Value
  below: Below
}

type FieldOf<U extends Use> = U extends unknown
  ? U['path'] extends `${infer Key}.${infer Below}`
    ? Field<Key, U['optional'], never, Use<Below, U['optional'], U['type']>>
    : Field<U['path'], U['optional'], U['type']['value'], never>
  : never

type Values<Uses extends Use> = ObjectOf<FieldOf<Uses>>

// `as` hands a property the union of the fields that have its key.
type ObjectOf<Fields extends Field, Needed = NeededKeys<Fields>> = [Fields['key']] extends [Needed]
  ? { [F in Fields as F['key']]: Member<F> }
  : Flat<
      { [F in Fields as F['key'] & Needed]: Member<F> } & {
        [F in Fields as Exclude<F['key'], Needed>]?: Member<F> | null | undefined
      }
    >

type NeededKeys<Fields> = Fields extends { key: infer Key; optional: false } ? Key : never

type Member<Fields extends Field> = [Fields['below']] extends [never] ? Fields['value'] : Values<Fields['below']>
