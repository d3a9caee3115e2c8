export { produce, wrap, type Producer, type Wrapper } from './apply'
export { composeDown, composeUp, type ComposeDownLayers, type ComposeUpLayers } from './compose'
export type { Layer } from './layer'
