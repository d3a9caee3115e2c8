/** Throws unless the instance has all the methods, so that a JavaScript caller learns of it at the call that erred. */
export const requireMethods = <Instance>(
  caller: string,
  instance: Instance,
  ...methods: (keyof Instance & string)[]
): void => {
  for (const method of methods)
    if (typeof instance?.[method] !== 'function')
      throw new TypeError(`${caller}: the instance has no "${method}" method`)
}
