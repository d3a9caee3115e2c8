// The one table of methods. It serves the resolver, the emitter, completion, and the test of the reference.

export interface Method {
  name: string
  /** `f` is a callback, and a name that ends in `?` may be left out. */
  parameters: readonly string[]
  /** What it is a method of. */
  group: 'tuples' | 'strings' | 'objects' | 'unions' | 'others'
  doc: string
  /**
   * What it compiles to, in `hkt-land/tartak/runtime`. A name with a dot is a function of `hkt-land/fn`. One with
   * none is a type of the runtime, which takes the receiver first.
   */
  target: string
  /** Whether the function takes the receiver first, and not last. */
  isReceiverFirst: boolean
}

/** A signature, its doc, and its target if that is not the group's function of the same name. */
type Row = [signature: string, doc: string, target?: string]

const tuples: Row[] = [
  ['head()', 'The first item.'],
  ['last()', 'The last item.'],
  ['tail()', 'All but the first item.'],
  ['isEmpty()', 'Whether there are no items.'],
  ['reverse()', 'The items, last first.'],
  ['flatten()', 'The items, with those that are tuples spread, one level deep.'],
  ['sum()', 'The sum of the numbers.'],
  ['min()', 'The least of the numbers.'],
  ['max()', 'The greatest of the numbers.'],
  ['toUnion()', 'The union of the items.'],
  ['toIntersection()', 'The intersection of the items.'],
  ['at(n)', 'The item at `n`. A negative `n` counts from the end.'],
  ['take(n)', 'The first `n` items.'],
  ['drop(n)', 'All but the first `n` items.'],
  ['splitAt(n)', 'A pair of the first `n` items and the rest.'],
  ['map(f)', '`f(item)` for each item.'],
  ['flatMap(f)', '`f(item)` for each item, flattened one level.'],
  ['filter(f)', 'The items for which `f(item)` is `true`.'],
  ['find(f)', 'The first item for which `f(item, index)` is `true`, or `never`.'],
  ['some(f)', 'Whether `f(item)` is `true` for any item.'],
  ['every(f)', 'Whether `f(item)` is `true` for all items.'],
  ['partition(f)', 'A pair of the items for which `f(item)` is `true`, and the others.'],
  ['takeWhile(f)', 'The items before the first for which `f(item, index)` is `false`.'],
  ['groupBy(f)', 'An object that lists the items under the key `f(item)`.'],
  ['reduce(f, start)', 'Folds from the first item, with `f(result, item)`.'],
  ['reduceRight(f, start)', 'Folds from the last item, with `f(result, item)`.'],
  ['append(item)', 'The items, and then `item`.', 'Append'],
  ['prepend(item)', '`item`, and then the items.'],
  ['concat(list)', 'The items, and then those of `list`.'],
  ['join(glue)', 'The items as one string, with `glue` between them.'],
  ['zip(list)', 'Pairs of an item and the item of `list` at the same place.'],
  ['zipWith(list, f)', '`f(item, other)` for the items at each place of both lists.', 'ZipWith'],
  ['sort(f?)', 'Numbers or strings in ascending order, or any items so that `f(earlier, later)` holds.', 'Sort'],
]

const strings: Row[] = [
  ['toTuple()', 'The characters.'],
  ['toNumber()', 'The number that the string spells, or `never`.'],
  ['toString()', 'A number, a boolean, `null` or `undefined` as a string.'],
  ['uppercase()', 'In upper case.'],
  ['lowercase()', 'In lower case.'],
  ['capitalize()', 'With the first character in upper case.'],
  ['uncapitalize()', 'With the first character in lower case.'],
  ['snakeCase()', 'As in `user_id`.'],
  ['camelCase()', 'As in `userId`.'],
  ['kebabCase()', 'As in `user-id`.'],
  ['trim(s?)', 'Without `s`, by default a space, at either end.'],
  ['trimLeft(s?)', 'Without `s`, by default a space, at the start.'],
  ['trimRight(s?)', 'Without `s`, by default a space, at the end.'],
  ['startsWith(s)', 'Whether it starts with `s`.'],
  ['endsWith(s)', 'Whether it ends with `s`.'],
  ['includes(s)', 'Whether `s` is in it.'],
  ['replace(from, to)', 'With `to` for every `from`.'],
  ['repeat(n)', 'The string `n` times.'],
  ['split(s)', 'The pieces between each `s`. One empty last piece is dropped.', 'Split'],
  ['stringsPrepend(s)', '`s`, and then the string.', 'Strings.Prepend'],
  ['stringsAppend(s)', 'The string, and then `s`.', 'Strings.Append'],
  ['compare(s)', '-1, 0 or 1, as it sorts before, with or after `s`.'],
  ['lessThan(s)', 'Whether it sorts before `s`.'],
  ['lessThanOrEqual(s)', 'Whether it sorts before `s`, or is `s`.'],
  ['greaterThan(s)', 'Whether it sorts after `s`.'],
  ['greaterThanOrEqual(s)', 'Whether it sorts after `s`, or is `s`.'],
]

const withDeep = (name: string, doc: string, target: string): Row[] => [
  [`${name}()`, `${doc}.`, `Objects.${target}`],
  [`${name}Deep()`, `${doc}, at every level.`, `Objects.${target}Deep`],
]

const objects: Row[] = [
  ['keys()', 'The union of the keys.'],
  ['values()', 'The union of the values.'],
  ['entries()', 'The union of the `[key, value]` pairs.'],
  ['fromEntries()', 'The object with this union of `[key, value]` pairs.'],
  ['allPaths()', 'The union of the paths that `get` takes.'],
  ['allPath()', 'Another name for `allPaths`.', 'Objects.AllPaths'],
  ...withDeep('readonly', 'With every property `readonly`', 'Readonly'),
  ...withDeep('mutable', 'With no property `readonly`', 'Mutable'),
  ...withDeep('required', 'With no property optional', 'Required'),
  ...withDeep('partial', 'With every property optional', 'Partial'),
  ...withDeep('objectCamelCase', 'With keys as in `userId`', 'CamelCase'),
  ...withDeep('objectSnakeCase', 'With keys as in `user_id`', 'SnakeCase'),
  ...withDeep('objectKebabCase', 'With keys as in `user-id`', 'KebabCase'),
  ['get(path)', 'The value at a path such as `"a.b[0]"`.'],
  ['update(path, f)', 'With `f(value)` at the path, or with `f` itself if it is no function.'],
  ['pick(keys)', 'Only the properties with these keys.'],
  ['omit(keys)', 'All but the properties with these keys.'],
  ['mapValues(f)', 'With `f(value, key)` for each value.'],
  ['mapKeys(f)', 'With `f(key)` for each key.'],
  ['pickBy(f)', 'Only the properties for which `f(value, key)` is `true`.'],
  ['omitBy(f)', 'All but the properties for which `f(value, key)` is `true`.'],
  ['assign(o)', 'With the properties of `o` added, or put in place of its own.'],
]

const unions: Row[] = [
  ['mapUnion(f)', 'The union of `f(member)` for each member.', 'Unions.Map'],
  ['extract(u)', 'The members that extend `u`.'],
  ['exclude(u)', 'The members that do not extend `u`.'],
  ['extractBy(f)', 'The members for which `f(member)` is `true`.'],
  ['excludeBy(f)', 'The members for which `f(member)` is `false`.'],
  ['unionNonNullable()', 'Without `null` and `undefined`.', 'Unions.NonNullable'],
  ['unionToTuple()', 'The members as a tuple, in an order that TypeScript chooses.', 'Unions.ToTuple'],
  ['unionToIntersection()', 'The intersection of the members.', 'Unions.ToIntersection'],
  ['whole()', 'The same value. A local is then not taken member by member.', 'Whole'],
]

const others: Row[] = [
  ['abs()', 'A number without its sign.', 'Numbers.Abs'],
  ['extends(type)', 'Whether all of the value is assignable to `type`.', 'Booleans.Extends'],
  ['length()', 'The length of a string or a tuple.', 'Length'],
  ['slice(start, end?)', 'A part of a string or a tuple. A negative position counts from the end.', 'Slice'],
]

const receiverFirst = new Set(
  'concat zip compare lessThan lessThanOrEqual greaterThan greaterThanOrEqual assign extract exclude extends'.split(
    ' ',
  ),
)

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

const methodsOf = (group: Method['group'], rows: Row[]): Method[] =>
  rows.map(([signature, doc, given]) => {
    const [name = '', ...parameters] = signature.split(/[(), ]+/).filter(Boolean)
    const target = given ?? `${capitalized(group)}.${capitalized(name)}`
    return { name, parameters, group, doc, target, isReceiverFirst: receiverFirst.has(name) || !target.includes('.') }
  })

export const methods: ReadonlyMap<string, Method> = new Map(
  [
    ...methodsOf('tuples', tuples),
    ...methodsOf('strings', strings),
    ...methodsOf('objects', objects),
    ...methodsOf('unions', unions),
    ...methodsOf('others', others),
  ].map((method) => [method.name, method]),
)

/** As in `slice(start, end?)`. */
export const signatureOf = ({ name, parameters }: Method): string => `${name}(${parameters.join(', ')})`
