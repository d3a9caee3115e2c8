// The names of the package utility-types 3.11, so that its users change only the import. New code has hkt-land/types.
export { isFalsy, isNullish, isPrimitive } from '../index'
export type {
  Class, DeepNonNullable, DeepReadonly, DeepReadonly as $ReadOnly, DeepRequired, Falsy, Falsy as Falsey, FunctionKeys, MutableKeys, MutableKeys as WritableKeys,
  NonFunctionKeys, Nullish, OmitByValue, OmitByValueExact, OptionalKeys, PickByValue, PickByValueExact, Primitive, ReadonlyKeys, RequiredKeys, Unionize, UnionToIntersection,
} from '../index'
export { getReturnOfExpression } from './built-ins'
export type {
  $Call, $ElementType, $Keys, $NonMaybeType, $PropertyType, $Shape, $Values, NonUndefined, Omit, PromiseType, SetDifference, SetDifference as SetComplement, SetIntersection, SymmetricDifference, ValuesType,
} from './built-ins'
export type {
  Assign, Brand, DeepPartial, Diff, Diff as $Diff, Diff as Subtract, Intersection, Mutable, Mutable as Writable, Optional, Overwrite, Required,
} from './objects'
