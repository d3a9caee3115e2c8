import { converter, type Conversion } from 'hkt-land/convert'

export interface Cube {
  type: 'cube'
  side: number
}
export interface Scale {
  type: 'scale'
  by: number
}
export interface Mesh {
  type: 'mesh'
  size: number
}
export interface Volume {
  type: 'volume'
  value: number
}

declare module 'hkt-land/convert' {
  interface Conversions {
    solids: {
      cube: Conversion<Cube, Mesh>
      compound: { scaled: Conversion<readonly [Scale, Mesh], Mesh>; joined: Conversion<readonly Mesh[], Mesh> }
    }
  }
  interface Conversions {
    volume?: Conversion<Mesh, Volume>
  }
}

export const cad = converter({
  solids: {
    cube: { from: 'cube', to: 'mesh', convert: (cube) => ({ type: 'mesh', size: cube.side }) },
    compound: {
      scaled: { from: ['scale', 'mesh'], to: 'mesh', convert: ([s, m]) => ({ type: 'mesh', size: s.by * m.size }) },
      joined: { from: { each: 'mesh' }, to: 'mesh', convert: (all) => ({ type: 'mesh', size: all.length }) },
    },
  },
  volume: { from: 'mesh', to: 'volume', convert: (mesh) => ({ type: 'volume', value: mesh.size ** 3 }) },
})

export declare const cube: Cube, scale: Scale, mesh: Mesh, volume: Volume
