import { isPrecondition } from './generate/arbitrary'
import { describe } from './report/words'

// None is generic: as an option, a generic function would keep the compiler from inferring what `equals` takes.

// Well within the steps that a run may take, so that an endless sequence can be checked.
const maxItems = 1000

const wrongValue = (observer: string, wanted: string, value: unknown): TypeError =>
  new TypeError(`${observer} takes ${wanted}, but it was given ${describe(value)}`)

/** An `observe` for iterables. It gives the items, or the first 1,000 of them. */
export const observeIterable = (iterable: Iterable<unknown>): unknown[] => {
  if (typeof iterable?.[Symbol.iterator] !== 'function') throw wrongValue('observeIterable', 'an iterable', iterable)
  const items: unknown[] = []
  for (const item of iterable) if (items.push(item) >= maxItems) break
  return items
}

/** An `observe` for async iterables. It gives the items, or the first 1,000 of them. */
export const observeAsyncIterable = async (iterable: AsyncIterable<unknown>): Promise<unknown[]> => {
  if (typeof iterable?.[Symbol.asyncIterator] !== 'function') {
    throw wrongValue('observeAsyncIterable', 'an async iterable', iterable)
  }
  const items: unknown[] = []
  for await (const item of iterable) if (items.push(item) >= maxItems) break
  return items
}

/** An `observe` for promises and other thenables. It gives the value or the reason, as `Promise.allSettled` does. */
export const observeThenable = (thenable: {
  // Less than PromiseLike asks, which neverthrow's ResultAsync, for one, does not meet.
  then(onValue: (value: unknown) => void, onReason: (reason: unknown) => void): unknown
}): Promise<PromiseSettledResult<unknown>> =>
  new Promise((resolve, reject) => {
    if (typeof thenable?.then !== 'function') throw wrongValue('observeThenable', 'a thenable', thenable)
    thenable.then(
      (value) => resolve({ status: 'fulfilled', value }),
      // `fc.pre` speaks to the checker, and is no result of the value.
      (reason) => (isPrecondition(reason) ? reject(reason) : resolve({ status: 'rejected', reason })),
    )
  })
