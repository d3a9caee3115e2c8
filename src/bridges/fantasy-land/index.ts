export { fromFantasyLand } from './from-fantasy-land'
export { toFantasyLand } from './to-fantasy-land'
export type { Wrapped, Wrapper } from './wrapped'
export type {} from './internal/index'
