export { fromFpTs } from './from-fp-ts'
export type { FpTs } from './kind'
export type { FpTsCarrier } from './registries'
export { toFpTs } from './to-fp-ts'
