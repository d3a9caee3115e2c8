// A plug-in adds solids to a modeller, and the modeller's own functions accept them.
import assert from 'node:assert/strict'
import { converter, type Conversion, type Conversions } from 'hkt-land/convert'
import { typeOf } from './support/exact'
import { scale, solids, type Mesh } from './support/solids'

// The plug-in. A cylinder knows only how to become a prism.
type Prism = { type: 'prism'; sides: number; width: number }
type Cylinder = { type: 'cylinder'; radius: number }

declare module 'hkt-land/convert' {
  interface Conversions {
    round: { cylinder: Conversion<Cylinder, Prism>; prism: Conversion<Prism, Mesh> }
  }
}

const round: Conversions['round'] = {
  cylinder: {
    from: 'cylinder',
    to: 'prism',
    convert: ({ radius }) => ({ type: 'prism', sides: 32, width: 2 * radius }),
  },
  prism: { from: 'prism', to: 'mesh', convert: ({ sides, width }) => ({ type: 'mesh', faces: sides + 2, width }) },
}

// The application.
const modeller = converter({ solids, round })
// @ts-expect-error the plug-in is registered, so its steps must be passed
converter({ solids })

const model = scale(2, [{ type: 'cube', side: 1 }, scale(3, { type: 'cylinder', radius: 1 })])
const mesh = modeller.to('mesh')(model)

typeOf(mesh).is<Mesh>()
assert.deepEqual(mesh, { type: 'mesh', faces: 40, width: 14 })
// @ts-expect-error no plug-in knows a torus
scale(2, { type: 'torus' })

console.log(modeller.route(model, 'mesh')?.steps.join(', '))
