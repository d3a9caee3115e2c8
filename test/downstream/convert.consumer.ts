import type { Conversion, ConversionError, ConversionIn, Conversions, ConvertibleTo, Route } from 'hkt-land/convert'
import { array, promise } from 'hkt-land/instances'
import * as library from './convert.library.js'
import type { Cube, Loading, Mesh, Scale } from './convert.library.js'
import { exact, typeOf } from './exact.js'

declare const cube: Cube, scale: Scale, solids: Conversions['solids'], loading: Loading

typeOf(library.cad.to('mesh')([scale, cube])).is<Mesh>()
typeOf(library.to('mesh')).is<(value: ConvertibleTo<Mesh>) => Mesh>()
typeOf(library.toMesh).is<(value: ConvertibleTo<Mesh>) => Mesh>()
typeOf(library.orNothing(cube)).is<ConvertibleTo<Mesh> | undefined>()
typeOf(library.toMesh(library.doubled(library.doubled(cube)))).is<Mesh>()
typeOf(library.route(cube, 'mesh')).is<Route | undefined>()
typeOf(library.onlyConversionErrors(0)).is<ConversionError | undefined>()
// @ts-expect-error a scale is no solid, however deep
library.toMesh([scale, [scale, [scale, scale]]])

typeOf(library.lift(array, 'mesh')([cube])).is<Mesh[]>()
typeOf(library.meshesIn(promise)(Promise.resolve(cube))).is<Promise<Mesh>>()
typeOf(library.meshArrays(array)([cube, [scale, cube]])).is<Mesh[]>()
// @ts-expect-error a scale is no solid
library.meshesIn(array)([scale])

const later = library.inMonad(promise)<Loading>(loading)
typeOf(later.to('mesh')(cube)).is<Promise<Mesh>>()
typeOf(library.loader(promise)).is<(value: Cube | Mesh) => Promise<Mesh>>()
typeOf(library.toTagIn(later, 'mesh')(cube)).is<Promise<Mesh>>()

type Small = { cube: Conversion<Cube, Mesh> }
const small = library.converterFor<Small>({ cube: library.dearer(solids.cube) })
typeOf(library.toTag(small, 'mesh')).is<(value: Cube | Mesh) => Mesh>()
typeOf(library.specialised<Small>()({ cube: solids.cube })).is<typeof small>()
exact<Parameters<ReturnType<typeof library.routerOf<Small>>>[1], 'cube' | 'mesh'>()
declare const failing: ConversionIn<'js/Pair', Cube, Mesh, [string]>
typeOf(library.effectOf(failing).effect(cube)).is<[string, Mesh]>()
// @ts-expect-error the step is missing
library.converterFor<Small>({})
