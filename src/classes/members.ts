/**
 * `{ ...instance, ...added }`, keeping what the instance's type lists and a spread drops: inherited and static members.
 * Those are bound to the instance, which may have private state, and a getter is not called until it is read.
 */
export const membersOf = <Instance extends object, Added = unknown>(
  instance: Instance,
  added?: Added,
): Instance & Added => {
  const members = { ...instance, ...added! }
  const builtIn = typeof instance === 'function' ? class {} : {}
  for (let owner = instance; owner; owner = Object.getPrototypeOf(owner))
    for (const key of Reflect.ownKeys(owner)) {
      if (key in members || key in builtIn) continue
      const { get, value } = Object.getOwnPropertyDescriptor(owner, key)!
      const member = get ? { get: get.bind(instance) } : { value: value?.bind?.(instance) ?? value, enumerable: true }
      Object.defineProperty(members, key, member)
    }
  return members
}
