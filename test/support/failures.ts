/** A function that throws this value. */
export const throwing = (thrown) => () => {
  throw thrown
}
