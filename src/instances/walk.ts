import { Done, Next } from '../classes/tail-recursion'

export const reduce = <A, B>(f: (acc: B, a: A) => B, seed: B, items: Iterable<A>): B => {
  let acc = seed
  for (const item of items) acc = f(acc, item)
  return acc
}

/** The results of a branching loop, in the order that nested `chain` calls would give them. */
export function* depthFirst<A, B>(
  step: (next: typeof Next<A>, done: typeof Done, a: A) => Iterable<Next<A> | Done<B>>,
  seed: A,
): Generator<B, void> {
  const open = [step(Next, Done, seed)[Symbol.iterator]()]
  try {
    for (let branch = open.at(-1); branch; branch = open.at(-1)) {
      const { done, value: outcome } = branch.next()
      if (done) open.pop()
      else if (outcome.done) yield outcome.value
      else open.push(step(Next, Done, outcome.value)[Symbol.iterator]())
    }
  } finally {
    for (const branch of open.reverse()) branch.return?.()
  }
}
