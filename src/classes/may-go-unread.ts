/**
 * Marks a value that a failure before it may leave unread. A promise has already started, so with nobody listening its
 * rejection would end the process. Any other value is left alone, a lazy thenable too.
 */
export const mayGoUnread = <Value>(value: Value): Value => {
  if (isPromise(value)) value.catch(() => {})
  return value
}

// By its tag, since it may come from another realm.
const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof value === 'object' && value !== null && Symbol.toStringTag in value && value[Symbol.toStringTag] === 'Promise'
