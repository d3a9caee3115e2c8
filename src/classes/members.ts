/**
 * A spread that also keeps what the type of an object lists and a spread drops: inherited and static members. Those are
 * bound to the original, which may have private state.
 */
export const membersOf = <Instance extends object>(instance: Instance): Instance => {
  const members = { ...instance }
  for (let owner = instance; owner && !isBuiltIn(owner); owner = Object.getPrototypeOf(owner))
    for (const key of Reflect.ownKeys(owner))
      if (!Object.hasOwn(members, key) && !isAutomatic(owner, key))
        Object.defineProperty(members, key, forwarded(instance, Object.getOwnPropertyDescriptor(owner, key)))
  return members
}

/** Adds members to what `membersOf` gave. A spread would call its getters. */
export const completed = <Members extends object, Added extends object>(
  members: Members,
  added: Added,
): Members & Added => {
  for (const key of Reflect.ownKeys(added)) Reflect.deleteProperty(members, key)
  return Object.assign(members, added)
}

const forwarded = (instance: object, { get, value }: PropertyDescriptor = {}): PropertyDescriptor =>
  get
    ? { get: get.bind(instance), configurable: true }
    : { value: typeof value === 'function' ? value.bind(instance) : value, configurable: true, enumerable: true }

// `Object.prototype` and `Function.prototype`, of any realm.
const isBuiltIn = (owner: object): boolean =>
  typeof owner === 'function'
    ? typeof Object.getPrototypeOf(owner) !== 'function'
    : Object.hasOwn(owner, 'isPrototypeOf')

const isAutomatic = (owner: object, key: PropertyKey): boolean =>
  typeof owner === 'function' ? functionKeys.includes(key) : key === 'constructor'

const functionKeys: PropertyKey[] = ['length', 'name', 'prototype', 'arguments', 'caller']
