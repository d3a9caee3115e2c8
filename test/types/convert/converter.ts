import { composeFunctor, type Functor, type Type, type Types } from 'hkt-land'
import { converter, type Conversion, type ConversionIn, type Converter, type Route } from 'hkt-land/convert'
import { array, func, map, nullable, promise } from 'hkt-land/instances'
import { either, type Either } from '../../../examples/support/either'
import { exact, typeOf } from '../exact'
import { cad, cube, mesh, scale, volume, type Cube, type Mesh, type Volume } from './solids'
import type { Ft, In, Km, Lengths, M, Unit } from './units'

typeOf(cad).is<Converter>()
typeOf(
  cad.to('mesh')([
    { type: 'scale', by: 2 },
    { type: 'cube', side: 3 },
  ]),
).is<Mesh>()
typeOf(cad.to('volume')([cube, mesh])).is<Volume>()
typeOf(cad.route(null, 'scale')).is<Route | undefined>()
// @ts-expect-error no route
cad.to('mesh')(volume)
// @ts-expect-error no route
cad.to('mesh')([cube, scale])
// @ts-expect-error no such tag
cad.to('sphere')
// @ts-expect-error the registry has more steps
converter({})

// A tag that may be either needs a value that converts to both.
declare const meshOrVolume: 'mesh' | 'volume'
typeOf(cad.to(meshOrVolume)(cube)).is<Mesh | Volume>()
// @ts-expect-error a volume does not convert to a mesh
cad.to(meshOrVolume)(volume)

typeOf(cad.lift(array, 'mesh')([cube, [scale, cube]])).is<Mesh[]>()
typeOf(cad.lift(map, 'mesh')(new Map<number, Cube>())).is<Map<number, Mesh>>()
typeOf(cad.lift(promise, 'mesh')(Promise.resolve({ type: 'cube', side: 1 }))).is<Promise<Mesh>>()
typeOf(cad.lift(nullable, 'mesh')(null)).is<Mesh | null | undefined>()
typeOf(cad.lift(func, 'mesh')((_: string) => cube)).is<(input: string) => Mesh>()
declare const parsed: Either<'bad', Cube>
typeOf(cad.lift(either, 'mesh')(parsed)).is<Either<'bad', Mesh>>()
typeOf(cad.lift(composeFunctor(map, array), 'mesh')(new Map<Date, Cube[]>())).is<Map<Date, Mesh[]>>()
// @ts-expect-error no route
cad.lift(array, 'mesh')([volume])
export const inAny = <H extends Types, E>(H: Functor<H>, cubes: Type<H, [E, Cube]>): Type<H, [E, Mesh]> =>
  cad.lift(H, 'mesh')(cubes)

// A private graph, with a union of conversions.
const lengths = converter<Lengths>({
  feet: {
    'in -> ft': { from: 'in', to: 'ft', convert: ({ value }) => ({ type: 'ft', value: value / 12 }) },
    'ft -> in': { from: 'ft', to: 'in', convert: ({ value }) => ({ type: 'in', value: value * 12 }) },
  },
  metres: { from: 'ft', to: 'm', cost: 2, convert: ({ value }) => ({ type: 'm', value: value * 0.3048 }) },
  far: { from: 'm', to: 'km', convert: ({ value }) => ({ type: 'km', value: value / 1000 }) },
})
typeOf(lengths.to('m')).is<(value: In | Ft | M) => M>()

type One = { step: Conversion<Ft, M> }
declare const m: M
// @ts-expect-error the wrong from
converter<One>({ step: { from: 'in', to: 'm', convert: () => m } })
// @ts-expect-error the wrong to
converter<One>({ step: { from: 'ft', to: 'km', convert: () => m } })
// @ts-expect-error the wrong result
converter<One>({ step: { from: 'ft', to: 'm', convert: (feet) => feet } })

type Said<G> = Parameters<typeof converter<G>>[0]
exact<Said<{ a: Conversion<Ft, M>; b: { c: Conversion<Ft, M> } }>, 'Error: ft -> m is declared twice'>()
exact<Said<{ a: Conversion<Ft, M>; b: Conversion<{ type: 'm'; n: 1 }, Km> }>, 'Error: m is the tag of two types'>()
exact<Said<{ a: Conversion<Ft, M>; b: Conversion<M & { n: 1 }, Km> }>, 'Error: m is the tag of two types'>()
exact<Said<{ a: { b: Conversion<Ft | In, M> } }>, 'Error: a.b needs one literal tag for each type'>()
exact<Said<{ a: Conversion<Ft, Unit<'m' | 'km'>> }>, 'Error: a needs one literal tag for each type'>()
exact<Said<{ a: Conversion<Unit<string>, M> }>, 'Error: a needs one literal tag for each type'>()
exact<Said<{ a: Conversion<Ft, Unit<number>> }>, 'Error: a needs one literal tag for each type'>()
exact<Said<{ a: Conversion<readonly (Ft | In)[], M> }>, 'Error: a needs one literal tag for each type'>()
exact<Said<{ a: Conversion<readonly [Ft, ...Ft[]], M> }>, 'Error: a needs one to five sources in each tuple'>()
exact<Said<{ a: Conversion<readonly [], M> }>, 'Error: a needs one to five sources in each tuple'>()
exact<Said<{ a: Conversion<[Ft, Ft, Ft, Ft, Ft, Ft], M> }>, 'Error: a needs one to five sources in each tuple'>()
exact<Said<{ a: ConversionIn<'js/Promise', Ft, M> }>, 'Error: a needs another monad'>()
exact<Said<{}>, {}>()
