import type { Conversion } from 'hkt-land/convert'

export interface Unit<Tag extends string | number> {
  type: Tag
  value: number
}
export type In = Unit<'in'>
export type Ft = Unit<'ft'>
export type M = Unit<'m'>
export type Km = Unit<'km'>

export interface Lengths {
  feet: Conversion<In, Ft> | Conversion<Ft, In>
  metres: Conversion<Ft, M>
  far: Conversion<M, Km>
}
