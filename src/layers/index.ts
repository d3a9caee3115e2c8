export { produce, wrap, type Producer, type Wrapper } from './apply'
export { composeDown, composeUp, type ComposeDownLayers, type ComposeUpLayers } from './compose'
export type { Layer } from './layer'

// Nobody needs to write these, but the declaration file of generic code has to name them.
export type { ProduceInput, WrapResult } from './apply'
export type { FitToCompose, FitToProduce, FitToWrap } from './blame'
export type { ComposedInward, ComposedOutward, RepeatedOutward } from './chain'
export type { AsGoodAs, LayerEffect } from './layer'
