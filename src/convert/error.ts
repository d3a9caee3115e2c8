/** A faulty step, an unknown tag, or a value that has no route. */
export class ConversionError extends Error {
  override readonly name = 'ConversionError'
}
