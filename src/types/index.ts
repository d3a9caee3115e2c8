export type {
  Brand,
  Class,
  EmptyObject,
  Falsy,
  GuardedType,
  LiteralUnion,
  NonEmptyArray,
  Nullable,
  Nullish,
  Primitive,
  Promisable,
  TypeofMap,
  Widen,
} from './basics'
export type { Digit, Letter } from './characters'
export type { Expect, Extends, If, IsAny, IsEqual, IsNever, IsUnknown } from './conditions'
export type {
  DeepMapValues,
  DeepMutable,
  DeepNonNullable,
  DeepNullable,
  DeepPartial,
  DeepReadonly,
  DeepRequired,
  DeepWiden,
} from './deep'
export type { DeepMerge } from './deep-merge'
export type { DeepOmit, DeepPick } from './deep-pick'
export type { Get } from './get'
export { assert, isFalsy, isNullish, isPrimitive } from './guards'
export type { IsoDateTime } from './iso-date-time'
export type {
  Entry,
  FunctionKeys,
  KeysByValue,
  KeysOfUnion,
  KnownKeys,
  MutableKeys,
  NonFunctionKeys,
  NonNullableKeys,
  NullableKeys,
  OptionalKeys,
  ReadonlyKeys,
  RequiredKeys,
  ValueOf,
} from './keys'
export type { Merge, Overwrite, Spread } from './merge'
export type {
  Mutable,
  SetFieldType,
  SetMutable,
  SetNonNullable,
  SetNullable,
  SetOptional,
  SetReadonly,
  SetRequired,
  Simplify,
} from './modifiers'
export { getPath, objectEntries, objectKeys } from './objects'
export type { Paths } from './paths'
export type {
  DistributedOmit,
  DistributedPick,
  OmitByValue,
  OmitByValueExact,
  PickByValue,
  PickByValueExact,
} from './pick'
export type { Invert, RenameKeys } from './rename'
export type { SetPath } from './set-path'
export type {
  ExclusifyUnion,
  RequireAtLeastOne,
  RequireExactlyOne,
  TaggedUnion,
  Unionize,
  UnionToIntersection,
} from './unions'
export type { HasPath, ValidPath } from './valid-path'
export type {} from './internal/index'
