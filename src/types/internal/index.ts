// What a deep type gives for a recursive one, for the compiler to name in a library's declarations.
export type {
  DeepMapValuesFields,
  DeepMapValuesParts,
  DeepMutableFields,
  DeepMutableParts,
  DeepNonNullableFields,
  DeepNonNullableParts,
  DeepNullableFields,
  DeepNullableParts,
  DeepPartialFields,
  DeepPartialParts,
  DeepReadonlyFields,
  DeepReadonlyParts,
  DeepRequiredFields,
  DeepRequiredParts,
  DeepWidenFields,
  DeepWidenParts,
} from '../deep'
export type { DeepMergeFields } from '../deep-merge'
export type {
  RecursiveArray,
  RecursivePair,
  RecursiveReadonlyArray,
  RecursiveReadonlyPair,
  RecursiveReadonlySingle,
  RecursiveReadonlyTriple,
  RecursiveSingle,
  RecursiveTriple,
} from '../support/recursive-lists'
