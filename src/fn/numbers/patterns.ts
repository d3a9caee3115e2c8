// What numerals are often tested against. The compiler instantiates a pattern at each use, but not a named union, so
// each of these has a second member that matches no text.
import type { Char } from '../strings/text'

export type OverOne = `${Char}${Char}${string}` | false
export type OverTwo = `${Char}${Char}${Char}${string}` | false
export type OverThree = `${Char}${Char}${Char}${Char}${string}` | false
export type OverFour = `${Char}${Char}${Char}${Char}${Char}${string}` | false

export type Integer = `${bigint}` | false

// Leading zeros, with at least one digit after them.
export type OneZero = `0${Char}${string}` | false
export type TwoZeros = `00${Char}${string}` | false
export type ThreeZeros = `000${Char}${string}` | false
