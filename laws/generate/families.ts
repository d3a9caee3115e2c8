/** Where leaving out either of two families would do, as with 0 and -0, a report names the later one. */
export const elementFamilies = [
  'numbers',
  'strings',
  'booleans',
  'objects',
  'arrays',
  'functions',
  'nested',
  'nullish',
  'thenables',
  'NaN',
  '-0',
] as const

/** A family of the default, awkward elements. `without` leaves it out, and a report names the one that broke a law. */
export type ElementFamily = (typeof elementFamilies)[number]
