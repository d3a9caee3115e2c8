import { ConversionError, converterIn } from 'hkt-land/convert'
import { array, promise } from 'hkt-land/instances'
import { either, io, left, right, state, withoutChainRec } from '../support/monads'
import { nested, step, tagged } from './support'

const plain = { joined: step({ each: 'mesh' }, 'mesh'), moved: step(['move', 'mesh'], 'mesh') }
const withEffect = (monad, effect) => converterIn(monad)({ ...plain, cube: { from: 'cube', to: 'mesh', effect } })
const cubes = (...texts) => texts.map((text) => tagged('cube', text))
const mesh = (text) => tagged('mesh', text)

test('plain and effectful steps mix, and a failure stops the rest', () => {
  const effect = jest.fn(({ text }) => (text === 'bad' ? left('refused') : right(mesh(text))))
  const graph = withEffect(either, effect)
  expect(graph.to('mesh')(cubes('a', 'bad', 'c'))).toEqual(left('refused'))
  expect(effect).toHaveBeenCalledTimes(2)
  expect(graph.to('mesh')(cubes('a', 'b'))).toEqual(right(mesh('[a b]>mesh')))
  expect(graph.to('mesh')(mesh('m'))).toEqual(right(mesh('m')))
  expect(graph.lift(array, 'mesh')(cubes('a', 'b'))).toEqual(right([mesh('a'), mesh('b')]))
  expect(graph.lift(array, 'mesh')(cubes('a', 'bad'))).toEqual(left('refused'))
  expect(graph.route(cubes('bad'), 'mesh')).toEqual({ cost: 2, steps: ['cube', 'joined'] })
})

test('parts run one after another', async () => {
  const log = []
  const graph = withEffect(promise, async ({ text }) => {
    log.push(`start ${text}`)
    await new Promise(setImmediate)
    log.push(`end ${text}`)
    return mesh(text)
  })
  expect(await graph.to('mesh')(cubes('a', 'b'))).toEqual(mesh('[a b]>mesh'))
  expect(log).toEqual(['start a', 'end a', 'start b', 'end b'])
})

test('a monad with many results gives every combination', () => {
  const results = withEffect(array, ({ text }) => [mesh(`${text}1`), mesh(`${text}2`)]).to('mesh')(cubes('a', 'b'))
  expect(results.map(({ text }) => text)).toEqual(['[a1 b1]>mesh', '[a1 b2]>mesh', '[a2 b1]>mesh', '[a2 b2]>mesh'])
})

test('a lazy monad runs no step until it is run, and can be run twice', () => {
  const effect = jest.fn(() => () => mesh('m'))
  const action = withEffect(withoutChainRec(io), effect).to('mesh')(cubes('a'))
  expect(effect).not.toHaveBeenCalled()
  expect([action(), action()]).toEqual([mesh('[m]>mesh'), mesh('[m]>mesh')])
})

test.each([
  ['with', state],
  ['without', withoutChainRec(state)],
])('a lazy monad %s chainRec takes long and deep values', (_, monad) => {
  const toMesh = withEffect(monad, () => (count) => [mesh(''), count + 1]).to('mesh')
  expect(toMesh(nested(1023, Array(20_000).fill(tagged('cube'))))(0)[1]).toBe(20_000)
})

test('having no route throws, before any effect has started', () => {
  const effect = jest.fn(async () => mesh('m'))
  const graph = withEffect(promise, effect)
  expect(() => graph.to('mesh')(tagged('cut'))).toThrow(new ConversionError('No route from cut to mesh'))
  expect(() => graph.lift(array, 'mesh')([tagged('cube'), tagged('cut')])).toThrow(ConversionError)
  return new Promise(setImmediate).then(() => expect(effect).not.toHaveBeenCalled())
})

test('an instance that lacks a method is named', () => {
  expect(() => converterIn({ of: right })).toThrow('converterIn: the instance has no "map" method')
  expect(() => withEffect(either, right).lift(promise, 'mesh')).toThrow('lift: the instance has no "traverse" method')
})
