import fc from 'fast-check'
import { stateT } from 'hkt-land'
import {
  either,
  exceptT,
  left,
  none,
  option,
  optionT,
  parallelTask,
  right,
  some,
  task,
  validation,
} from 'hkt-land/data'
import { array, arrayMonoid, identity } from 'hkt-land/instances'
import { expectLawful } from '../support/lawful'
import { call, functionsTo, lists, logs } from '../support/monads'

const options = (value) => fc.oneof(fc.constant(none), value.map(some))
const eithers = (value, error = fc.constantFrom('a', 'b')) => fc.oneof(error.map(left), value.map(right))
const states = (value) => functionsTo(fc.tuple(value, fc.nat(3)))

// A task's effect is to note its name, so a law also compares which tasks ran, and in what order.
let noted
const tasks = (value) =>
  fc.tuple(fc.nat(3), value).map(([name, a]) => async () => {
    noted.push(name)
    return a
  })
const overTasks = (inside = (value) => value) => ({
  arbitrary: (value) => tasks(inside(value)),
  observe: async (run) => {
    noted = []
    return [await run(), noted]
  },
  elements: fc.constantFrom(0, 1, '', null, undefined, NaN, [1], {}),
})

const exceptClasses = ['MonadError', 'ChainRec', 'Alt', 'Bifunctor']
const optionClasses = ['Monad', 'ChainRec', 'Alt']
const State = stateT(identity)

describe.each([
  [
    'option',
    option,
    ['Monad', 'ChainRec', 'Alternative', 'Filterable', 'Traversable', 'Extend'],
    { arbitrary: options },
  ],
  ['either', either, [...exceptClasses, 'Traversable', 'Extend'], { arbitrary: eithers }],
  ['validation', validation(arrayMonoid()), ['Applicative'], { arbitrary: (value) => eithers(value, logs) }],
  ['task', task, ['Monad', 'ChainRec'], overTasks()],
  ['parallelTask', parallelTask({ concurrency: 2 }), ['Applicative'], overTasks()],
  ['exceptT(task)', exceptT(task), exceptClasses, overTasks(eithers)],
  ['exceptT(array)', exceptT(array), exceptClasses, { arbitrary: (value) => lists(eithers(value)) }],
  ['exceptT of State', exceptT(State), exceptClasses, { arbitrary: (value) => states(eithers(value)), observe: call }],
  ['optionT(task)', optionT(task), optionClasses, overTasks(options)],
  ['optionT of State', optionT(State), optionClasses, { arbitrary: (value) => states(options(value)), observe: call }],
])('%s', (_name, instance, algebras, settings) => {
  test('obeys the laws of every class that it has', () =>
    expectLawful(
      instance,
      algebras.filter((name) => name !== 'MonadError'),
      { ...settings, runs: 30 },
    ))

  if (algebras.includes('MonadError'))
    test('is a lawful MonadError', () =>
      expectLawful(instance, ['MonadError'], { ...settings, runs: 30, algebras: ['MonadError'] }))
})
