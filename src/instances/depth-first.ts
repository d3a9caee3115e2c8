import { Done, Next } from '../classes/tail-recursion'
import { countOf } from './lazy'

interface Branch<Outcome> {
  readonly iterator: Iterator<Outcome>
  expected: number
  readAhead: IteratorResult<Outcome> | undefined
}

/**
 * The results of a branching loop, in the order that nested `chain` calls would give them. To drop a spent branch
 * early it reads ahead, but only where it expects the end: in a generator that would run the caller's code too soon.
 */
export function* depthFirst<A, B>(
  step: (next: typeof Next<A>, done: typeof Done, a: A) => Iterable<Next<A> | Done<B>>,
  seed: A,
): Generator<B, void> {
  const branchAt = (a: A): Branch<Next<A> | Done<B>> => {
    const outcomes = step(Next, Done, a)
    return { iterator: outcomes[Symbol.iterator](), expected: countOf(outcomes), readAhead: undefined }
  }

  const open = [branchAt(seed)]
  try {
    // A branch is off the stack while it is read, since an iterator that throws must not be closed.
    for (let branch = open.pop(); branch; branch = open.pop()) {
      const { done, value: outcome } = branch.readAhead ?? branch.iterator.next()
      if (done) continue
      branch.readAhead = --branch.expected === 0 ? branch.iterator.next() : undefined
      if (!branch.readAhead?.done) open.push(branch)
      if (outcome.done) yield outcome.value
      else open.push(branchAt(outcome.value))
    }
  } catch (thrown) {
    close(open.splice(0), [thrown])
  } finally {
    close(open, [])
  }
}

/** Closes every branch, innermost first, and then throws the first error, as nested `for…of` loops do. */
const close = (branches: Branch<unknown>[], errors: unknown[]): void => {
  for (const { iterator } of branches.reverse())
    try {
      iterator.return?.()
    } catch (thrown) {
      errors.push(thrown)
    }
  if (errors.length > 0) throw errors[0]
}
