import { outputOf } from '../support/run'

// In a process of its own, which a rejection that nobody listens to would end.
const program = `
import { all, composeApplicative, composeMonad, deriveMonad, lift2, readerT, stateT, traverse, writerT } from 'hkt-land'
import { array, arrayMonoid, nullable, promise } from 'hkt-land/instances'

const late = (value) => new Promise((resolve) => setTimeout(resolve, 2, value))
const maybe = composeMonad(promise, nullable)
const state = stateT(promise)
const both = readerT(stateT(maybe))
const same = (value) => value
const stacks = [
  [deriveMonad({ of: promise.of, chain: promise.chain }), same, same],
  [maybe, same, same],
  [writerT(arrayMonoid(), promise), writerT(arrayMonoid(), promise).lift, same],
  [state, state.lift, (run) => run(0)],
  [both, (p) => both.lift(stateT(maybe).lift(p)), (run) => run(0)(0)],
  [composeApplicative(nullable, promise), same, same],
]
const uses = [
  (M, steps) => all(M)(steps),
  (M, steps) => traverse(array, M)(same, steps),
  (M, [a, b, c]) => lift2(M)(same, lift2(M)(same, a, b), c),
]
const caught = []
for (const [M, lift, run] of stacks)
  for (const use of uses)
    await run(use(M, [late(1), Promise.reject('first'), Promise.reject('second')].map((p) => lift(p)))).catch((e) => caught.push(e))

const afterAbsence = [await all(maybe)([late(null), Promise.reject('x')]), all(stacks[5][0])([Promise.reject('x'), null])]
await late()
console.log(JSON.stringify([caught.length, [...new Set(caught)], afterAbsence]))
`

test('a failure that is caught never ends the process', () => {
  expect(JSON.parse(outputOf(process.execPath, ['--input-type=module', '--eval', program]))).toEqual([
    18,
    ['first'],
    [null, null],
  ])
})
