/** Throws unless an argument is a function, for a callback that would otherwise fail later, or only on a rare path. */
export const requireFunction = (caller: string, name: string, argument: unknown): void => {
  if (typeof argument !== 'function') throw new TypeError(`${caller}: ${name} is not a function`)
}
