// The core of a small modeller. It exports its steps, and leaves making the converter to the application.
import type { Conversion, Conversions, ConvertibleTo } from 'hkt-land/convert'

export type Cube = { type: 'cube'; side: number }
export type Scale = { type: 'scale'; by: number }
export type Mesh = { type: 'mesh'; faces: number; width: number }

declare module 'hkt-land/convert' {
  interface Conversions {
    solids: {
      cube: Conversion<Cube, Mesh>
      scaled: Conversion<readonly [Scale, Mesh], Mesh>
      inARow: Conversion<readonly Mesh[], Mesh>
    }
  }
}

export const solids: Conversions['solids'] = {
  cube: { from: 'cube', to: 'mesh', convert: ({ side }) => ({ type: 'mesh', faces: 6, width: side }) },
  scaled: { from: ['scale', 'mesh'], to: 'mesh', convert: ([{ by }, mesh]) => ({ ...mesh, width: mesh.width * by }) },
  inARow: {
    from: { each: 'mesh' },
    to: 'mesh',
    convert: (meshes) => ({
      type: 'mesh',
      faces: meshes.reduce((sum, { faces }) => sum + faces, 0),
      width: meshes.reduce((sum, { width }) => sum + width, 0),
    }),
  },
}

/** Takes any solid, those of plug-ins included. */
export const scale = <Solid extends ConvertibleTo<Mesh>>(by: number, solid: Solid) =>
  [{ type: 'scale', by }, solid] as const
