export type { Conversion, ConversionIn, Conversions, ConversionSource, Pattern, Tagged } from './conversion'
export { converter, converterIn } from './converter'
export { ConversionError } from './error'
export type {
  ConversionInput,
  ConversionLeading,
  ConversionOutput,
  ConversionTag,
  Converter,
  ConverterIn,
  Route,
} from './types/converter'
export type { ConvertibleTo } from './types/convertible-to'
export type { ConversionSteps } from './types/steps'
