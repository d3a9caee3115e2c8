// Uses of the aliases and of the functions built on them. T is the data. X, K and P are type parameters.
const each = (names, args = 'T') => names.split(' ').map((name) => `${name}<${args}>`)

const aliasesOfData = [
  ...each('Nullable Promisable NonEmptyArray LiteralUnion Class GuardedType Widen Simplify IsAny IsNever IsUnknown'),
  ...each('KeysOfUnion ValueOf Entry KnownKeys OptionalKeys RequiredKeys ReadonlyKeys MutableKeys NullableKeys'),
  ...each('NonNullableKeys FunctionKeys NonFunctionKeys Mutable SetOptional SetRequired SetReadonly SetMutable'),
  ...each('SetNullable SetNonNullable UnionToIntersection Unionize ExclusifyUnion RequireAtLeastOne RequireExactlyOne'),
  ...each('DeepPartial DeepRequired DeepReadonly DeepMutable DeepNullable DeepNonNullable DeepWiden Paths'),
  ...each('KeysByValue PickByValue OmitByValue PickByValueExact OmitByValueExact DeepMapValues', 'T, { b: 1 }'),
  ...each('IsEqual Extends Spread Merge Overwrite DeepMerge', 'T, { a: { c: 2 } }'),
  ...each('Spread Merge Overwrite DeepMerge', '{ a: { c: 2 } }, T'),
  ...each('DistributedPick DistributedOmit', 'T, keyof (T)'),
  ...each('Brand Get HasPath ValidPath DeepPick DeepOmit', `T, 'a.b'`),
  ...each('Get HasPath ValidPath', `T, [0, 'b']`),
  `SetPath<T, 'a.b', 9>`,
  `SetPath<T, '0.b', 9>`,
  `SetFieldType<T, keyof (T), 9>`,
  `RenameKeys<T, { a: 'z' }>`,
  `TaggedUnion<'is', T>`,
  `If<true, T>`,
]

const data = '{ a: { b: 1 }; b?: 2 }'

const aliasesOfOthers = [
  ...each('DistributedPick DistributedOmit SetOptional SetRequired SetReadonly SetMutable', `${data}, K`),
  ...each('SetNullable SetNonNullable RequireAtLeastOne RequireExactlyOne', `${data}, K`),
  ...each('KeysByValue PickByValue OmitByValue PickByValueExact OmitByValueExact DeepMapValues', `${data}, X`),
  ...each('Get HasPath ValidPath DeepPick DeepOmit', `${data}, P`),
  ...each('Get HasPath ValidPath DeepPick DeepOmit', `${data}, \`a.\${K}\``),
  ...each('Get HasPath ValidPath', `${data}, ['a', K]`),
  `SetFieldType<${data}, K, X>`,
  `SetPath<${data}, P, X>`,
  `SetPath<${data}, 'a.c', X>`,
  `RenameKeys<${data}, { a: K }>`,
  `TaggedUnion<K, ${data}>`,
  `Invert<{ a: K; c: 1 }>`,
  `Invert<Record<K, 1>>`,
  `DeepMerge<{ a: X; c: unknown }, { a: X }>`,
]

const deepFunctions = [
  ...'CamelCaseDeep SnakeCaseDeep KebabCaseDeep ReadonlyDeep MutableDeep PartialDeep RequiredDeep'.split(' '),
  ...'NullableDeep NonNullableDeep WidenDeep AllPaths Readonly Mutable Partial Required'.split(' '),
  ...['MapKeysDeep<L.Strings.Uppercase>', 'MapValuesDeep<L.Unions.Widen>', 'MapValuesDeep<0>', 'Create'],
  ...[`Get<'a.b'>`, `Update<'a.b', 9>`, `Update<'a.b', L.Unions.Widen>`, `Update<'a', L.Unions.Widen>`],
  ...[`PickDeep<'a.b'>`, `OmitDeep<'a.b'>`, `HasPath<'a.b'>`, `Omit<'z'>`, `Pick<'a'>`],
  ...['MergeDeep<{ a: { c: 2 } }>', 'Assign<{ a: { c: 2 } }>'],
]

const shapes = ['X', 'X | null', '{ a: X; b?: unknown }', '{ a: { b: X }[] }', '[X, 1?]', 'Map<string, X>']

const inShapes = (uses, among = shapes) => uses.flatMap((use) => among.map((shape) => use.replace(/\bT\b/g, shape)))

export const uses = {
  'hkt-land/types': [...inShapes(aliasesOfData), ...aliasesOfOthers].map((use) => `L.${use}`),
  'hkt-land/fn': inShapes(
    deepFunctions.map((name) => `L.Call<L.Objects.${name}, T>`),
    shapes.slice(2),
  ),
}
