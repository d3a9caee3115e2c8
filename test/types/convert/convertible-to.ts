import type { Conversion, ConvertibleTo } from 'hkt-land/convert'
import type { Either } from '../../../examples/support/either'
import { exact } from '../exact'
import { cube, mesh, scale, volume, type Cube, type Mesh, type Scale, type Volume } from './solids'
import type { Ft, In, Km, Lengths, M, Unit } from './units'

type To<T> = ConvertibleTo<T, Lengths>

exact<To<Km>, In | Ft | M | Km>()
exact<To<M>, In | Ft | M>()
exact<To<In>, In | Ft>()
exact<To<In | string>, In | Ft | string>()
exact<To<never>, never>()
exact<To<unknown>, unknown>()
exact<To<Cube>, Cube>()
exact<To<{ a: M }>, { a: M }>()
// What the graph makes under this tag lacks the extra field.
exact<To<M & { exact: true }>, M & { exact: true }>()

exact<To<[]>, readonly []>()
exact<To<[In, string]>, readonly [In | Ft, string]>()
exact<To<In[]>, readonly (In | Ft)[]>()
exact<To<[In, ...string[]]>, readonly [In | Ft, ...string[]]>()
exact<To<[1, 2, 3, 4, In]>, readonly [1, 2, 3, 4, In | Ft]>()
exact<To<[1, 2, 3, 4, 5, In]>, readonly [1, 2, 3, 4, 5, In | Ft]>()
exact<To<Promise<In>>, Promise<In | Ft>>()
exact<To<Map<M, In>>, Map<M, In | Ft>>()
exact<To<Either<string, In>>, Either<string, In | Ft>>()
exact<To<Promise<In[]> | null>, Promise<readonly (In | Ft)[]> | null>()

exact<ConvertibleTo<Unit<2>, { up: Conversion<Unit<1>, Unit<2>> }>, Unit<1> | Unit<2>>()

// Compound sources recur.
exact<ConvertibleTo<Mesh>, Mesh | Cube | readonly [Scale, ConvertibleTo<Mesh>] | readonly ConvertibleTo<Mesh>[]>()
export const nested: ConvertibleTo<Volume> = [scale, [cube, [], [scale, [scale, mesh]]]]
// @ts-expect-error a volume is no mesh, however deep
export const tooLate: ConvertibleTo<Volume> = [scale, [cube, [scale, [scale, volume]]]]
// @ts-expect-error a scale alone converts to nothing
export const alone: ConvertibleTo<Mesh> = scale

const scaled = <P extends ConvertibleTo<Mesh>>(part: P) => [scale, part] as const
export const built: ConvertibleTo<Mesh> = scaled(scaled(scaled(cube)))
// @ts-expect-error the bound holds
scaled(volume)

export const twice = (value: ConvertibleTo<ConvertibleTo<Mesh>>): ConvertibleTo<Mesh> => value
