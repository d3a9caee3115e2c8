import {
  ConversionError,
  converter,
  converterIn,
  type Conversion,
  type ConversionIn,
  type ConversionSource,
  type ConversionSteps,
  type ConversionTag,
  type Converter,
  type ConverterIn,
  type ConvertibleTo,
  type Tagged,
} from 'hkt-land/convert'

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

declare module 'hkt-land/convert' {
  interface Conversions {
    solids: { cube: Conversion<Cube, Mesh>; scaled: Conversion<readonly [Scale, Mesh], Mesh> }
  }
}

export const cad = converter({
  solids: {
    cube: { from: 'cube', to: 'mesh', convert: (cube) => ({ type: 'mesh', size: cube.side }) },
    scaled: { from: ['scale', 'mesh'], to: 'mesh', convert: ([s, m]) => ({ type: 'mesh', size: s.by * m.size }) },
  },
})
export const { to, lift, route } = cad
export const toMesh = cad.to('mesh')
export const orNothing = (solid: Parameters<typeof toMesh>[0]) => (Math.random() < 0.5 ? solid : undefined)
export const doubled = <P extends ConvertibleTo<Mesh>>(part: P) => [{ type: 'scale', by: 2 }, part] as const
export const onlyConversionErrors = (error: unknown) => (error instanceof ConversionError ? error : undefined)

type Functor<H extends Types> = Parameters<typeof cad.lift<H, 'mesh'>>[0]
type Monad<F extends Types> = Parameters<typeof converterIn<F>>[0]
type Types = import('hkt-land').Types
export const meshesIn = <H extends Types>(functor: Functor<H>) => cad.lift(functor, 'mesh')
export const meshArrays = (functor: Functor<'js/Array'>) => cad.lift(functor, 'mesh')

export interface Loading {
  load: ConversionIn<'js/Promise', Cube, Mesh>
}
export const inMonad = <F extends Types>(monad: Monad<F>) => converterIn(monad)
export const loader = (monad: Monad<'js/Promise'>) =>
  converterIn(monad)<Loading>({ load: { from: 'cube', to: 'mesh', effect: async (cube) => toMesh(cube) } }).to('mesh')

export const converterFor = <G>(steps: ConversionSteps<G>) => converter<G>(steps)
export const specialised = <G>() => converter<G>
export const toTag = <G, Tag extends ConversionTag<G>>(graph: Converter<G>, tag: Tag) => graph.to(tag)
export const toTagIn = <F extends Types, G, Tag extends ConversionTag<G>>(graph: ConverterIn<F, G>, tag: Tag) =>
  graph.to(tag)
export const routerOf = <G>(graph: Converter<G>) => graph.route
export const dearer = <From extends ConversionSource, To extends Tagged>(step: Conversion<From, To>) => ({
  ...step,
  cost: 5,
})
export const effectOf = <F extends Types, From extends Tagged, To extends Tagged, E>(
  step: ConversionIn<F, From, To, [E]>,
) => ({ ...step })
