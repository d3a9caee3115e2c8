// How each library spells the operations of the workloads. It is imported as L.
const steps = (path) => `[${path.split('.').map((step) => (/^\d+$/.test(step) ? step : `'${step}'`))}]`
const alias =
  (name) =>
  (...args) =>
    `L.${name}<${args.join(', ')}>`
const byPath =
  (name) =>
  (type, path, ...rest) =>
    alias(name)(type, `'${path}'`, ...rest)
const call = (fn, ...args) => `L.Call<L.Objects.${fn}, ${args.join(', ')}>`
const deep = { partial: alias('DeepPartial'), readonly: alias('DeepReadonly'), required: alias('DeepRequired') }
const keys = {
  optionalKeys: alias('OptionalKeys'),
  requiredKeys: alias('RequiredKeys'),
  readonlyKeys: alias('ReadonlyKeys'),
}

module.exports = {
  'hkt-land/types': {
    ...deep,
    ...keys,
    merge: alias('DeepMerge'),
    get: byPath('Get'),
    set: byPath('SetPath'),
    pick: alias('PickByValue'),
    omit: alias('OmitByValue'),
  },
  'hkt-land/fn': {
    partial: (type) => call('PartialDeep', type),
    readonly: (type) => call('ReadonlyDeep', type),
    required: (type) => call('RequiredDeep', type),
    get: (type, path) => call(`Get<'${path}'>`, type),
    set: (type, path, value) => call(`Update<'${path}', ${value}>`, type),
    pick: (type, value) => call(`PickBy<L.Booleans.Extends<${value}>>`, type),
    omit: (type, value) => call(`OmitBy<L.Booleans.Extends<${value}>>`, type),
  },
  'type-fest': {
    partial: (type) => `L.PartialDeep<${type}, { recurseIntoArrays: true }>`,
    readonly: alias('ReadonlyDeep'),
    required: alias('RequiredDeep'),
    merge: alias('MergeDeep'),
    get: byPath('Get'),
    optionalKeys: alias('OptionalKeysOf'),
    requiredKeys: alias('RequiredKeysOf'),
    readonlyKeys: alias('ReadonlyKeysOf'),
    pick: alias('ConditionalPick'),
    omit: alias('ConditionalExcept'),
  },
  'ts-essentials': {
    ...deep,
    ...keys,
    get: byPath('PathValue'),
    pick: alias('PickProperties'),
    omit: alias('OmitProperties'),
  },
  'utility-types': { ...deep, ...keys, pick: alias('PickByValue'), omit: alias('OmitByValue') },
  'ts-toolbelt': {
    partial: (type) => `L.O.Partial<${type}, 'deep'>`,
    readonly: (type) => `L.O.Readonly<${type}, PropertyKey, 'deep'>`,
    required: (type) => `L.O.Required<${type}, PropertyKey, 'deep'>`,
    merge: (earlier, later) => `L.O.Merge<${later}, ${earlier}, 'deep'>`,
    get: (type, path) => `L.O.Path<${type}, ${steps(path)}>`,
    set: (type, path, value) => `L.O.P.Update<${type}, ${steps(path)}, ${value}>`,
    optionalKeys: alias('O.OptionalKeys'),
    requiredKeys: alias('O.RequiredKeys'),
    readonlyKeys: alias('O.ReadonlyKeys'),
    pick: (type, value) => `L.O.Select<${type}, ${value}, 'contains->'>`,
    omit: (type, value) => `L.O.Filter<${type}, ${value}, 'contains->'>`,
  },
}
