export type { Digit, Letter } from './characters'
