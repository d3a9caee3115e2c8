import { composeFunctor } from 'hkt-land'
import { ConversionError, converter } from 'hkt-land/convert'
import { array, map } from 'hkt-land/instances'
import { nested, step, tagged } from './support'

const [cube, mesh, move, cut] = ['cube', 'mesh', 'move', 'cut'].map((type) => tagged(type))
const cad = converter({
  solids: { cube: step('cube', 'mesh'), compound: { moved: step(['move', 'mesh'], 'mesh', 2) } },
  joined: step({ each: 'mesh' }, 'mesh'),
  volume: step('mesh', 'volume'),
})
const toMesh = cad.to('mesh')

const expectError = (act, message) => {
  expect(act).toThrow(ConversionError)
  expect(act).toThrow(expect.objectContaining({ name: 'ConversionError', message }))
}

test('parts are converted from left to right, and then the step is taken', () => {
  const value = Object.freeze([Object.freeze([move, cube]), mesh, cube, []])
  expect(cad.to('volume')(value).text).toBe('[[move cube>mesh]>mesh mesh cube>mesh []>mesh]>mesh>volume')
  expect(cad.route(value, 'volume')).toEqual({
    cost: 7,
    steps: ['solids.cube', 'solids.compound.moved', 'solids.cube', 'joined', 'joined', 'volume'],
  })
})

test('a value that has the tag comes back itself', () => {
  expect(toMesh(mesh)).toBe(mesh)
  expect(cad.route(move, 'move')).toEqual({ cost: 0, steps: [] })
})

test('patterns nest, and a number is not the tag that a string is', () => {
  const graph = converter({ up: step(0, 1), rows: step({ each: [1, { each: 1 }] }, 'table') })
  expect(graph.to('table')([[tagged(0), [tagged(1), tagged(0)]]]).text).toBe('[[0>1 [1 0>1]]]>table')
  expect(graph.route(tagged('0'), 1)).toBeUndefined()
})

test('keys and tags may be any name, and a step may be an instance of a class', () => {
  class Step {
    from = '__proto__'
    to = 'constructor'
    convert(...args) {
      return tagged(this.to, `${args.length} argument`)
    }
  }
  const graph = converter({ convert: { from: { to: new Step() } } })
  expect(graph.lift(array, 'constructor')([tagged('__proto__')])).toEqual([tagged('constructor', '1 argument')])
})

test('lift goes through any functor', () => {
  const lifted = cad.lift(composeFunctor(map, array), 'mesh')(new Map([['a', [cube, [mesh]]]]))
  expect(lifted).toEqual(new Map([['a', [tagged('mesh', 'cube>mesh'), tagged('mesh', '[mesh]>mesh')]]]))
  expect(() => cad.lift({}, 'mesh')).toThrow('lift: the instance has no "map" method')
})

test('no step runs unless the whole route exists, and what a step throws passes through', () => {
  const failure = new Error('mine')
  const convert = jest.fn(() => {
    throw failure
  })
  const graph = converter({ a: { from: 'cube', to: 'mesh', convert }, b: step({ each: 'mesh' }, 'mesh') })
  expectError(() => graph.to('mesh')([cube, cut]), 'No route from [cube, cut] to mesh')
  expect(graph.route(cube, 'mesh').cost).toBe(1)
  expect(convert).not.toHaveBeenCalled()
  expect(() => graph.to('mesh')(cube)).toThrow(failure)
})

const cyclic = [move]
cyclic.push([cube, cyclic])
const tall = nested(1000, cube)

test.each(
  [
    [[cut, cube], '[cut, cube]'],
    [tagged('volume'), 'volume'],
    [null, 'an untagged value'],
    ['mesh', 'an untagged value'],
    [{ type: Symbol() }, 'an untagged value'],
    [new Array(1), '[an untagged value]'],
    [Array(1000).fill(cut), '[cut, cut, cut, cut, cut, …]'],
    [cyclic, 'an array that holds itself'],
    [nested(1025, cube), 'arrays nested more than 1024 deep'],
    [nested(100_000, cube), 'arrays nested more than 1024 deep'],
    [[tall, nested(30, tall)], 'arrays nested more than 1024 deep'],
  ].map(([value, words]) => [words, () => value]),
)('there is no route from %s', (words, value) => {
  expectError(() => toMesh(value()), `No route from ${words} to mesh`)
  expect(cad.route(value(), 'mesh')).toBeUndefined()
})

test('arrays may nest 1,024 deep, be long, and be shared', () => {
  expect(toMesh(nested(1024, cube)).text.split('move')).toHaveLength(1025)
  expect(cad.route(Array(200_000).fill(cube), 'mesh').cost).toBe(200_001)
  expect(cad.route([tall, tall], 'mesh').cost).toBe(4003)
})

test('an array that is shared is planned once', () => {
  const doubled = Array.from({ length: 200 }).reduce((value) => [value, value], cut)
  expect(() => toMesh(doubled)).toThrow(/^No route from .{1,200} to mesh$/)
})

test('an unknown tag is refused at once', () => {
  expectError(() => cad.to('sphere'), 'No conversion mentions sphere')
  expectError(() => cad.lift(array, 'toString'), 'No conversion mentions toString')
  expect(cad.route(tagged('sphere'), 'sphere')).toBeUndefined()
})

const loop = {}
loop.again = loop

test.each([
  [{ b: { c: step('ft', 'm') }, a: step('ft', 'm') }, 'ft -> m is declared twice: a and b.c'],
  [{ a: step([{ each: 1 }, 2], 3), b: step([{ each: 1 }, 2], 3) }, '[1[], 2] -> 3 is declared twice: a and b'],
  ...[-1, NaN, Infinity, '1'].map((cost) => [
    { a: step(1, 2, cost) },
    `a has the cost ${cost}, and needs a finite number from 0 up`,
  ]),
  [{ a: { from: 1, to: 2, effect: () => {} } }, 'a needs a monad: use converterIn'],
  [{ a: { from: 1, to: 2 } }, 'a needs a function, convert or effect'],
  [{ a: step({ every: 1 }, 2) }, 'a needs a tag, a tuple or { each } for from'],
  [{ a: step(1, undefined) }, 'a needs a tag for to'],
  [{ a: { b: undefined } }, 'a.b is not a conversion or a group of them'],
  [loop, 'again is not a conversion or a group of them'],
  [undefined, 'The argument is not a conversion or a group of them'],
])('faulty graph %#', (steps, message) => expectError(() => converter(steps), message))
