/** The keys that a spread would copy: own and enumerable, symbols included. */
export const ownKeys = <Fields extends object>(record: Fields): (keyof Fields)[] =>
  // A value may have more keys than its type lists, but callers only use these to read the same value.
  Reflect.ownKeys(record).filter((key) => Object.prototype.propertyIsEnumerable.call(record, key)) as (keyof Fields)[]
